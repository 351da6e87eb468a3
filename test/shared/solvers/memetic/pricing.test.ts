import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import {
  MEASURE_NAMES,
  MEASURES,
  measurePlan,
  outcomesOf,
  valueOf,
  type MeasureName,
} from '@shared/model/measures'
import { loadsOf, type Plan } from '@shared/model/plan'
import { sum } from '@shared/model/sums'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Draft } from '@shared/solvers/memetic/draft'
import { estimate } from '@shared/solvers/memetic/estimate'
import { attempt } from '@shared/solvers/memetic/exchange'
import { express, readGenome } from '@shared/solvers/memetic/expression'
import { gauge } from '@shared/solvers/memetic/gauge'
import { emptyGenome, genomeOf, planOf } from '@shared/solvers/memetic/genome'
import { Move } from '@shared/solvers/memetic/move'
import { Neighbourhood } from '@shared/solvers/memetic/neighbourhood'
import { boardFor, type Board } from '@shared/solvers/memetic/board'
import { Upheaval } from '@shared/solvers/memetic/upheaval'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'
import { instanceArbitrary } from '../../../support/instances'

/** Makes every move that can be made, however costly, and tells what the fast code says of each. */
function* randomWalk(instance: Instance, tune: (board: Board) => void = () => {}) {
  const shop = new Shop(instance)
  const { plan, cost } = atchPlan(instance)
  const genome = genomeOf(shop, plan, cost)
  const board = boardFor(shop, [genome])
  // Jobs that are new since the earlier plan, and jobs that are gone, must not count as moved.
  const earlier = plan.map((row, place) => (place % 4 === 0 ? { ...row, job: `gone ${place}` } : row))
  const upheaval = (board.upheaval = new Upheaval(shop, earlier))
  const [draft, move] = [new Draft(board), new Move()]
  const neighbourhood = new Neighbourhood(board, new Random(1))
  const read = () => planOf(shop, readGenome(board, emptyGenome(shop.jobCount)))
  expect(express(genome, board, draft)).toBe(true)
  tune(board)
  board.reprice()
  for (let step = 0; step < 80 && shop.movable.length > 0; step++) {
    neighbourhood.refresh()
    neighbourhood.nextBurst()
    if (!neighbourhood.draw(move)) continue
    const before = read()
    const moved = upheaval.change(board, move)
    estimate(board, move)
    const estimated = move.delta
    move.threshold = step % 4 === 0 ? 0 : Infinity
    const isMade = attempt(board, draft, move)
    if (isMade) upheaval.follow(move)
    yield { estimated, priced: move.delta, moved, isMade, before, after: read(), earlier, board }
  }
}

/** Pays for one measure alone. */
const payFor =
  (measure: MeasureName, target = 0) =>
  ({ tariff }: Board) => {
    tariff.isPlain = false
    for (const name of MEASURE_NAMES) tariff.rates[name] = Number(name === measure)
    tariff.targets.finish = tariff.targets['longest-delay'] = target
  }

const instances = fc.boolean().chain((breaks) => instanceArbitrary({ minJobs: 4, maxJobs: 16, breaks }))

describe('the inner loop', () => {
  test('prices every move as the plain evaluator does, and breaks no rule but the AGV’s limit', () => {
    const property = fc.property(instances, (instance) => {
      const { loadMax = Infinity, ...unlimited } = instance
      for (const { priced, isMade, before, after, board } of randomWalk(instance)) {
        const { faults, cost } = evaluatePlan(unlimited, after)
        const expected = measurePlan(instance, before).weightedTardiness + (isMade ? priced : 0)
        const overload = sum([...loadsOf(after).values()].map((load) => Math.max(0, load - loadMax)))
        expect([faults, cost, overload]).toEqual([[], expect.closeTo(expected, 5), board.agv.overload])
      }
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test.each(MEASURE_NAMES)('prices and gauges %s as the plain evaluator does', (measure) => {
    const TARGET = 20
    const { share, total } = MEASURES[measure]
    const property = fc.property(instances, (instance) => {
      for (const step of randomWalk(instance, payFor(measure, TARGET))) {
        const { before, after, earlier, board } = step
        const paid = (plan: Plan) =>
          sum(
            outcomesOf(instance, plan, earlier).map((each) =>
              total === 'sum' ? share(each) : Math.max(0, share(each) - TARGET),
            ),
          )
        const change = measure === 'moved-jobs' ? step.moved : step.priced
        expect(paid(after) - paid(before)).toBeCloseTo(step.isMade ? change : 0, 5)
        expect(gauge(board, measure)).toBeCloseTo(valueOf(measure, measurePlan(instance, after, earlier)), 5)
      }
    })
    fc.assert(property, { seed: 3, numRuns: 40 })
  })

  test('never estimates a move above its price, where the tariff has no steps', () => {
    const measures = MEASURE_NAMES.filter((name) => name !== 'late-jobs')
    const tunes = fc.constantFrom(undefined, undefined, ...measures.map((name) => payFor(name, 20)))
    const property = fc.property(instanceArbitrary({ minJobs: 4, maxJobs: 16 }), tunes, (instance, tune) => {
      for (const { estimated, priced } of randomWalk(instance, tune))
        expect(estimated > priced + 1e-5).toBe(false)
    })
    fc.assert(property, { seed: 2, numRuns: 400 })
  })
})
