import type { Instance } from '@shared/model/instance'
import { createRunner } from '@shared/runs/runner'
import type { SettingsInput } from '@shared/solvers/settings'
import { spawnThread } from '../../src/cli/threads'

export interface Measured {
  cost: number
  atchCost: number
  seconds: number
  secondsToFirstPlan: number
  generations: number
  moves: number
}

/** One set of workers for a whole benchmark, as in the app. */
export const runner = createRunner(spawnThread, 2)

/** Solves an instance. A run that reaches `goodEnough` is stopped there. */
export async function measure(
  instance: Instance,
  settings: SettingsInput,
  goodEnough = 0,
): Promise<Measured> {
  let secondsToFirstPlan = Infinity
  const run = runner.solve({ instance, settings }, ({ cost, seconds }) => {
    if (cost !== null) secondsToFirstPlan = Math.min(secondsToFirstPlan, seconds)
    if (cost !== null && reaches(cost, goodEnough)) run.stop()
  })
  const { result, error, atchCost, generations, moves } = await run.outcome
  if (!result || error) throw new Error(error ?? 'The run ended without a plan.')
  const { totalWeightedTardiness: cost, seconds } = result
  return { cost, atchCost: atchCost ?? NaN, seconds, secondsToFirstPlan, generations, moves }
}

export function reaches(cost: number, best: number): boolean {
  return cost <= best * (1 + 1e-9)
}

export function printTable(header: string[], rows: string[][]): void {
  if (rows.length === 0) return
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`${lines.join('\n')}\n`)
}
