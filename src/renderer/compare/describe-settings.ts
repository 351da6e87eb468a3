import { formatCount, formatNumber } from '@shared/model/format'
import type { KeptRun } from '@shared/project/project'
import type { GaAtcSettings } from '@shared/solvers/settings'

/** What a run was asked for beyond its method and seed, and how it ended: `5 s, 2 workers, stopped`. */
export function describeSettings({ settings, continued, ending }: KeptRun): string {
  const { method, timeLimit, generations, stall, workers, bound, gaAtc } = settings
  const searches = method !== 'atch'
  const parts = [
    searches && timeLimit !== null && `${formatNumber(timeLimit)} s`,
    searches && generations !== null && formatCount(generations, 'generation'),
    method === 'memetic' && stall !== null && `stall after ${formatNumber(stall)}`,
    searches && workers !== null && formatCount(workers, 'worker'),
    method === 'ga-atc' && describeGa(gaAtc),
    bound && 'with bound',
    continued && 'from an earlier plan',
    ending !== 'finished' && ending,
  ]
  return parts.filter(Boolean).join(', ') || 'defaults'
}

function describeGa(ga: GaAtcSettings): string {
  return (
    `population ${ga.population}, crossover ${ga.crossoverRate}, mutation ${ga.mutationRate}, ` +
    `replacement ${ga.replacementShare}, overload ${ga.overloadWeight}${ga.k === null ? '' : `, k ${ga.k}`}`
  )
}
