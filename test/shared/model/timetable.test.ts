import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, valueOf, wholeValue } from '@shared/model/measures'
import { openWork } from '@shared/model/open-work'
import { Timetable } from '@shared/model/timetable'
import { validateInstance } from '@shared/model/validate'
import { Random } from '@shared/solvers/random'
import { instanceArbitrary } from '../../support/instances'
import { randomPlan, withPinsFrom } from '../../support/shop-rules'

const anyShop = instanceArbitrary({ maxJobs: 14, allRules: true })
const seeded = { seed: 1, numRuns: 1000 }

describe('a timetable', () => {
  it('gives a valid plan under any mix of rules, in any order of jobs', () => {
    fc.assert(
      fc.property(anyShop, fc.nat(), (instance, seed) => {
        expect(evaluatePlan(instance, randomPlan(instance, new Random(seed))).faults).toEqual([])
      }),
      seeded,
    )
  })

  it('starts a job as early as it can, and says what holds it', () => {
    const instance: Instance = {
      machines: [{ id: 'Saw', breaks: [{ from: 20, to: 50 }] }, { id: 'Drill' }],
      tools: [{ id: 'T' }],
      jobs: [
        { id: 'A', weight: 1, release: 0, times: [30, null], tools: ['T'] },
        { id: 'B', weight: 1, release: 0, times: [null, 5], tools: ['T'] },
        { id: 'C', weight: 1, release: 0, times: [null, 5], after: [{ job: 'A', wait: 15 }] },
      ],
    }
    const timetable = new Timetable(instance)
    const offers = instance.jobs.map((job) => {
      const offer = timetable.bestOffer(job)
      timetable.take(offer)
      return [offer.row.start, offer.row.end, offer.hold, offer.tool]
    })
    expect(offers).toEqual([
      [0, 60, null, undefined],
      [60, 65, 'tool', 'T'],
      [75, 80, 'step', undefined],
    ])
  })
})

describe('pins', () => {
  it('are never refused when a plan keeps them', () => {
    const shops = instanceArbitrary({
      minJobs: 8,
      maxJobs: 25,
      changeovers: true,
      pins: false,
      allRules: true,
    })
    fc.assert(
      fc.property(shops, fc.nat(), (instance, seed) => {
        const random = new Random(seed)
        const pinned = validateInstance(withPinsFrom(instance, randomPlan(instance, random), random, 0.6))
        expect(evaluatePlan(pinned, randomPlan(pinned, random)).faults).toEqual([])
      }),
      { ...seeded, numRuns: 300 },
    )
  })
})

describe('the open work', () => {
  it('has the plans and the measures of the whole', () => {
    fc.assert(
      fc.property(instanceArbitrary({ maxJobs: 12, allRules: true, progress: true }), (whole) => {
        const { instance, rows, settled } = openWork(whole)
        const plan = randomPlan(instance, new Random(1))
        const [part, all] = [evaluatePlan(instance, plan), evaluatePlan(whole, [...rows, ...plan])]
        expect([...part.faults, ...all.faults]).toEqual([])
        for (const name of MEASURE_NAMES) {
          expect(wholeValue(name, valueOf(name, part.measures), settled)).toBeCloseTo(
            valueOf(name, all.measures),
          )
        }
      }),
      seeded,
    )
  })
})
