import { valueOf, type Measures } from '@shared/model/measures'
import { costOf } from '@shared/model/result'
import { createRunner } from '@shared/runs/runner'
import type { SettingsInput } from '@shared/solvers/settings'
import { spawnThread } from '../../src/cli/threads'
import type { Case } from './instance-sets'

export type Trial = Pick<Case, 'instance' | 'earlierPlan' | 'objective'>

export interface Measured {
  measures: Measures
  seconds: number
  /** Only from a warm run. */
  gainOverAtch?: number
  secondsToFirstPlan?: number
  moves?: number
}

/** One set of workers for a whole benchmark, as in the app. */
export const runner = createRunner(spawnThread, 2)

/** Solves on the warm workers. With a `goal`, a run that reaches it is stopped there. */
export async function measure(
  { instance, earlierPlan, objective }: Trial,
  settings: SettingsInput,
  goal?: Pick<Case, 'measure' | 'bestKnown'>,
): Promise<Measured> {
  let secondsToFirstPlan: number | undefined
  const request = { instance, earlierPlan, settings: { objective, ...settings } }
  const run = runner.solve(request, ({ measures, seconds }) => {
    if (measures) secondsToFirstPlan ??= seconds
    if (measures && goal && reaches(valueOf(goal.measure, measures), goal.bestKnown)) run.stop()
  })
  const { result, error, atchCost, moves } = await run.outcome
  if (!result || error) throw new Error(error ?? 'The run ended without a plan.')
  const gainOverAtch = atchCost ? 1 - costOf(result) / atchCost : undefined
  return { measures: result.measures, seconds: result.seconds, gainOverAtch, secondsToFirstPlan, moves }
}

export function reaches(cost: number, best: number): boolean {
  return cost <= best * (1 + 1e-9)
}

export function percent(share: number): string {
  return Number.isNaN(share) ? '' : `${(100 * share).toFixed(Math.abs(share) < 0.001 ? 3 : 2)}%`
}

export function printTable(header: string[], rows: string[][]): void {
  if (rows.length === 0) return
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`${lines.join('\n')}\n`)
}
