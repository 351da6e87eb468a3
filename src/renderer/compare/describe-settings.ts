import { formatCount, formatNumber, formatPercent } from '@shared/model/format'
import { MEASURES } from '@shared/model/measures'
import type { KeptRun } from '@shared/project/project'
import type { GaAtcSettings } from '@shared/solvers/settings'

/** What a run was asked for: `least delay, memetic, seed 1, 5 s, 2 workers`. */
export function describeSettings({ settings, continued, result }: KeptRun): string {
  const { method, seed, timeLimit, generations, stall, workers, gaAtc } = settings
  const searches = method !== 'atch'
  const parts = [
    MEASURES[result.objective[0]].goal +
      (result.tolerance > 0 ? ` within ${formatPercent(result.tolerance)}` : ''),
    method,
    searches && `seed ${seed}`,
    searches && timeLimit !== null && `${formatNumber(timeLimit)} s`,
    searches && generations !== null && formatCount(generations, 'generation'),
    method === 'memetic' && stall !== null && `stall after ${formatNumber(stall)}`,
    searches && workers !== null && formatCount(workers, 'worker'),
    method === 'ga-atc' && describeGa(gaAtc),
    continued && 'from an earlier plan',
  ]
  return parts.filter(Boolean).join(', ')
}

function describeGa(ga: GaAtcSettings): string {
  return (
    `population ${ga.population}, crossover ${ga.crossoverRate}, mutation ${ga.mutationRate}, ` +
    `replacement ${ga.replacementShare}, overload ${ga.overloadWeight}${ga.k === null ? '' : `, k ${ga.k}`}`
  )
}
