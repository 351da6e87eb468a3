import { expect, test } from 'vitest'
import { BatchPricer } from '@shared/solvers/bound/batch-pricing'
import { climbByDilation } from '@shared/solvers/bound/dilation'
import { Dual } from '@shared/solvers/bound/dual'
import type { Track } from '@shared/solvers/bound/track'
import { climbWithMomentum } from '@shared/solvers/bound/momentum'
import { buildNetwork, type Network } from '@shared/solvers/bound/network'
import { stateAfter } from '@shared/solvers/bound/pricing'
import { Random } from '@shared/solvers/random'
import { bruteForce } from '../../../support/brute-force'
import { anyShop, finish, mixedInstance, proofOf, seeds } from './support'

const measureOf = (seed: number) => (['weighted-tardiness', 'late-jobs', 'flow-time'] as const)[seed % 3]

/** Every option in every slot, with nothing sifted out. */
function cheapestPath({ instance: { jobs }, lateCost }: Network, track: Track, prices: Float64Array): number {
  const { families, nodes } = track
  const toGo = new Float64Array((nodes + 1) * families).fill(Infinity, 0, nodes * families)
  for (const [slot, node] of [...track.slotNode.entries()].reverse()) {
    for (let state = node * families; state < (node + 1) * families; state++) {
      toGo[state] = Math.min(toGo[state], toGo[state + families])
      track.jobs.forEach((job, option) => {
        const minutes =
          track.minutes[option] + track.changeover[(state % families) * families + track.family[option]]
        if (slot < track.firstSlot[option] || slot > track.lastSlot[option] || minutes > track.slotRoom[slot])
          return
        const cost = lateCost(
          jobs[job].weight,
          track.time.endOf(node * track.step, minutes) - (jobs[job].due ?? Infinity),
        )
        const fare = prices[jobs.length + track.slotTrip[slot]]
        toGo[state] = Math.min(
          toGo[state],
          cost - prices[job] + fare + toGo[stateAfter(track, state, option)],
        )
      })
    }
  }
  return toGo[track.entry]
}

test('sifting the options never loses the cheapest sequence', () => {
  for (const seed of seeds(60)) {
    const random = new Random(seed)
    const instance = mixedInstance(seed, { minJobs: 15, maxJobs: 30, breaks: seed % 5 < 2 })
    const network = finish(buildNetwork(proofOf(instance, measureOf(seed)).costs, 120, 1))
    const dual = new Dual(network)
    dual.evaluate(
      dual.prices.map((_, at) => (at < network.outside.length ? 200 : 60) * (random.fraction() - 0.2)),
    )
    network.tracks.forEach((track, index) => {
      expect(dual.toGo[index][track.entry], `seed ${seed}`).toBeCloseTo(
        cheapestPath(network, track, dual.prices),
        6,
      )
    })
  }
})

test('at its best prices, on any grid and up to any horizon, the dual is at most the least cost', () => {
  let tight = 0
  for (const seed of seeds(120)) {
    const random = new Random(seed)
    const instance = seed % 5 < 2 ? anyShop(seed) : mixedInstance(seed)
    const optimum = bruteForce(instance, measureOf(seed))
    const [horizon, step] = [random.pick([7, 20.5, 60, 100]), random.pick([0.3, 1, 1, 2, 3.7, 9])]
    const dual = new Dual(finish(buildNetwork(proofOf(instance, measureOf(seed)).costs, horizon, step)))
    finish(climbByDilation(dual, optimum + 1, 1e-5 * (optimum + 1)))
    expect(dual.bestValue, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9)
    if (optimum > 0 && dual.bestValue > 0.99 * optimum) tight++
  }
  expect(tight).toBeGreaterThan(15)
})

test('with no job twice in a batch, the dual is still at most the least cost', () => {
  let tight = 0
  for (const seed of seeds(60)) {
    const random = new Random(seed)
    const options = { changeovers: true, minJobs: 4, maxMachines: 2 }
    const instance = seed % 4 === 0 ? anyShop(seed, options) : mixedInstance(seed, options)
    const optimum = bruteForce(instance, measureOf(seed))
    const { costs } = proofOf(instance, measureOf(seed))
    const network = finish(buildNetwork(costs, random.pick([20.5, 60, 60]), random.pick([0.7, 1, 1])))
    const dual = new Dual(network, new BatchPricer(network, random.pick([2, 3, 8])))
    finish(climbWithMomentum(dual, dual.prices.slice(), 1, 150, optimum + 1))
    expect(dual.bestValue, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9)
    if (optimum > 0 && dual.bestValue > 0.99 * optimum) tight++
  }
  expect(tight).toBeGreaterThan(15)
})

test('that rule raises the dual where a machine could stay with one family for good', () => {
  const random = new Random(1)
  const families = ['A', 'B', 'C', 'D']
  const jobs = Array.from({ length: 12 }, (_, at) => ({
    id: `J${at}`,
    weight: 1,
    release: 0,
    due: 0,
    family: families[at % 4],
    times: [3 + random.below(4)],
  }))
  const changeovers = families.flatMap((from) =>
    families.map((to) => ({ from, to, minutes: from === to ? 0 : 15 })),
  )
  const proof = proofOf({ machines: [{ id: 'M' }], jobs, changeovers })
  const network = finish(buildNetwork(proof.costs, 130, 1))
  const [plain, batched] = [undefined, new BatchPricer(network, 8)].map((pricer) => {
    const dual = new Dual(network, pricer)
    finish(climbWithMomentum(dual, dual.prices.slice(), 0.5, 600, proof.best.cost / jobs.length))
    return dual.bestValue
  })
  expect(batched).toBeGreaterThan(1.2 * plain)
  expect(batched).toBeLessThanOrEqual(proof.best.cost + 1e-9)
})

test('periods that share a trip still bound a plan of very many periods', () => {
  for (const seed of seeds(10)) {
    const instance = {
      ...mixedInstance(seed, { agv: true, pins: false, minJobs: 2 }),
      periodLength: 0.25,
      loadMax: 1,
    }
    const network = finish(buildNetwork(proofOf(instance).costs, 160, 1))
    const dual = new Dual(network)
    finish(climbWithMomentum(dual, dual.prices.slice(), 0.2, 100, 100))
    expect(network.trips?.periods).toBe(3)
    expect(network.isExact).toBe(false)
    expect(dual.bestValue, `seed ${seed}`).toBeLessThanOrEqual(bruteForce(instance) + 1e-9)
  }
})
