import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, valueOf, type MeasureName } from '@shared/model/measures'
import type { Objective } from '@shared/model/objective'
import { atchPlan } from '@shared/solvers/atch/atch'
import { bestMeasures } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { instanceArbitrary, randomInstance } from '../../../support/instances'

const tiny = fc
  .record({ breaks: fc.boolean(), progress: fc.boolean() })
  .chain((rules) => instanceArbitrary({ minJobs: 3, ...rules }))

/** A plan that was made before the last job came in, and for other due dates. */
function earlierPlanOf(instance: Instance) {
  const jobs = instance.jobs.map((job, place) => ({ ...job, due: -place }))
  return atchPlan({ ...instance, jobs }).plan.filter(({ job }) => job !== jobs.at(-1)!.id)
}

async function expectOptimum(instance: Instance, objective: Objective) {
  const earlierPlan = earlierPlanOf(instance)
  const settings = { generations: 20, objective: objective.measures, tolerance: objective.tolerance }
  const { result, error } = await solveInProcess({ instance, settings, earlierPlan })
  expect(error).toBeNull()
  const best = bestMeasures(instance, objective, earlierPlan)
  expect(objective.measures.map((name) => valueOf(name, result!.measures))).toEqual(
    objective.measures.map((name) => expect.closeTo(valueOf(name, best), 5)),
  )
}

describe('memetic', () => {
  test.each(MEASURE_NAMES)('finds the least %s of tiny instances', async (measure) => {
    const property = fc.asyncProperty(tiny, (instance) =>
      expectOptimum(instance, { measures: [measure], tolerance: 0 }),
    )
    await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true })
  })

  test.each([0, 0.2])(
    'finds the best plan by three measures in any order, at a tolerance of %d',
    async (tolerance) => {
      const orders = fc.shuffledSubarray<MeasureName>(MEASURE_NAMES, { minLength: 3, maxLength: 3 })
      const property = fc.asyncProperty(tiny, orders, (instance, measures) =>
        expectOptimum(instance, { measures, tolerance }),
      )
      await fc.assert(property, { seed: 2, numRuns: 30, endOnFailure: true })
    },
  )

  const busy = randomInstance(5, { minJobs: 30, maxJobs: 30, changeovers: true, pins: false, zeros: false })

  test('breaks ties at no cost to the first measure', async () => {
    const solve = async (objective: MeasureName[]) =>
      (await solveInProcess({ instance: busy, settings: { generations: 10, objective } })).result!.measures
    const [alone, withTies] = [await solve(['late-jobs']), await solve(['late-jobs', 'weighted-tardiness'])]
    expect(withTies.lateJobs).toBeLessThanOrEqual(alone.lateJobs)
    expect(withTies.weightedTardiness).toBeLessThan(alone.weightedTardiness)
  })

  test('goes on from cost 0 to the changeovers, and ends by itself long before its limit', async () => {
    const families = ['A', 'B', 'C']
    const instance: Instance = {
      machines: [{ id: 'M1' }],
      jobs: Array.from({ length: 12 }, (_, at) => ({
        id: `J${at}`,
        weight: 1,
        release: 0,
        due: 900 + 50 * at,
        family: families[at % 3],
        times: [10],
      })),
      changeovers: families.flatMap((from) =>
        families.filter((to) => to !== from).map((to) => ({ from, to, minutes: 3 })),
      ),
    }
    const { result, reason } = await solveInProcess({ instance, settings: { timeLimit: 3600 } })
    expect([reason, result!.measures]).toMatchObject([
      'proven',
      { weightedTardiness: 0, changeoverTime: 6, finish: 126 },
    ])
  })
})
