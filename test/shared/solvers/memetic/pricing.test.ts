import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { loadsOf } from '@shared/model/plan'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Draft } from '@shared/solvers/memetic/draft'
import { estimate } from '@shared/solvers/memetic/estimate'
import { attempt } from '@shared/solvers/memetic/exchange'
import { express, readGenome } from '@shared/solvers/memetic/expression'
import { emptyGenome, genomeOf, planOf } from '@shared/solvers/memetic/genome'
import { Move } from '@shared/solvers/memetic/move'
import { Neighbourhood } from '@shared/solvers/memetic/neighbourhood'
import { scheduleFor } from '@shared/solvers/memetic/schedule'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'
import { instanceArbitrary } from '../../../support/instances'

/** Makes every move that can be made, however costly, and tells what the fast code says of each. */
function* randomWalk(instance: Instance) {
  const shop = new Shop(instance)
  const { plan, cost } = atchPlan(instance)
  const genome = genomeOf(shop, plan, cost)
  const schedule = scheduleFor(shop, [genome])
  const [draft, move] = [new Draft(schedule), new Move()]
  const neighbourhood = new Neighbourhood(schedule, new Random(1))
  expect(express(genome, schedule, draft)).toBe(true)
  for (let step = 0; step < 120 && neighbourhood.movable.length > 0; step++) {
    neighbourhood.refresh()
    neighbourhood.nextBurst()
    if (!neighbourhood.draw(move)) continue
    const before = schedule.cost()
    estimate(schedule, move)
    const estimated = move.delta
    move.threshold = step % 4 === 0 ? 0 : Infinity
    const isMade = attempt(schedule, draft, move)
    const after = planOf(shop, readGenome(schedule, emptyGenome(shop.jobCount)))
    yield {
      estimated,
      priced: move.delta,
      expected: before + (isMade ? move.delta : 0),
      after,
      agv: schedule.agv,
    }
  }
}

const instances = instanceArbitrary({ minJobs: 4, maxJobs: 16 })

describe('the inner loop', () => {
  test('prices every move as the plain evaluator does, and breaks no rule but the AGV’s limit', () => {
    const property = fc.property(instances, (instance) => {
      const { loadMax = Infinity, ...unlimited } = instance
      for (const { expected, after, agv } of randomWalk(instance)) {
        const { faults, cost } = evaluatePlan(unlimited, after)
        const overload = [...loadsOf(after).values()].reduce(
          (sum, load) => sum + Math.max(0, load - loadMax),
          0,
        )
        expect([faults, cost, overload]).toEqual([[], expect.closeTo(expected, 5), agv.overload])
      }
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test('never estimates a move above its price', () => {
    const property = fc.property(instances, (instance) => {
      for (const { estimated, priced } of randomWalk(instance)) expect(estimated > priced + 1e-5).toBe(false)
    })
    fc.assert(property, { seed: 2, numRuns: 300 })
  })
})
