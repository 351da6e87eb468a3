import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import type { Result } from '@shared/model/result'
import { world } from './fake-host'

export const SHOP: Instance = {
  machines: [{ id: 'M1' }],
  jobs: [
    { id: 'A', weight: 1, release: 0, due: 10, times: [10] },
    { id: 'B', weight: 3, release: 0, due: 10, times: [10] },
  ],
}

const inOrder = (...jobs: string[]): Plan =>
  jobs.map((job, place) => ({ job, machine: 'M1', period: null, start: 10 * place, end: 10 * place + 10 }))
/** Costs 30. */
export const POOR = inOrder('A', 'B')
/** Costs 10. */
export const BEST = inOrder('B', 'A')

export function resultOf(plan: Plan, lowerBound: number | null = null): Result {
  const { cost: totalWeightedTardiness, measures } = evaluatePlan(SHOP, plan)
  return {
    format: 'loadmax-result',
    version: 1,
    method: 'memetic',
    seed: 1,
    objective: ['weighted-tardiness'],
    tolerance: 0,
    measures,
    status: 'feasible',
    totalWeightedTardiness,
    lowerBound,
    seconds: 1,
    plan,
  }
}

export const withFirstJob = (changes: object): Instance => ({
  ...SHOP,
  jobs: [{ ...SHOP.jobs[0], ...changes }, SHOP.jobs[1]],
})

let pinia = createPinia()

/** A new window. What the host has stored stays. */
export function relaunch() {
  disposePinia(pinia)
  pinia = createPinia()
  setActivePinia(pinia)
  world.runs = []
  world.saved = []
}
