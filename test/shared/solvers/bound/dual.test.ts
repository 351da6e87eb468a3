import { expect, test } from 'vitest'
import { tardiness } from '@shared/model/evaluate'
import { climbByDilation } from '@shared/solvers/bound/dilation'
import { Dual } from '@shared/solvers/bound/dual'
import type { Lane } from '@shared/solvers/bound/lane'
import { climbWithMomentum } from '@shared/solvers/bound/momentum'
import { buildNetwork, type Network } from '@shared/solvers/bound/network'
import { stateAfter } from '@shared/solvers/bound/pricing'
import { Random } from '@shared/solvers/random'
import { bruteForce } from '../../../support/brute-force'
import { finish, mixedInstance, seeds } from './support'

/** Every option in every slot, with nothing sifted out. */
function cheapestPath({ instance: { jobs } }: Network, lane: Lane, prices: Float64Array): number {
  const { families, nodes } = lane
  const toGo = new Float64Array((nodes + 1) * families).fill(Infinity, 0, nodes * families)
  for (const [slot, node] of [...lane.slotNode.entries()].reverse()) {
    for (let state = node * families; state < (node + 1) * families; state++) {
      toGo[state] = Math.min(toGo[state], toGo[state + families])
      lane.jobs.forEach((job, option) => {
        const minutes =
          lane.minutes[option] + lane.changeover[(state % families) * families + lane.family[option]]
        if (slot < lane.firstSlot[option] || slot > lane.lastSlot[option] || minutes > lane.slotRoom[slot])
          return
        const cost = jobs[job].weight * tardiness(jobs[job], node * lane.step + minutes)
        const fare = prices[jobs.length + lane.slotTrip[slot]]
        toGo[state] = Math.min(toGo[state], cost - prices[job] + fare + toGo[stateAfter(lane, state, option)])
      })
    }
  }
  return toGo[lane.entry]
}

test('sifting the options never loses the cheapest schedule', () => {
  for (const seed of seeds(60)) {
    const random = new Random(seed)
    const network = finish(buildNetwork(mixedInstance(seed, { minJobs: 15, maxJobs: 30 }), 120, 1))
    const dual = new Dual(network)
    dual.evaluate(
      dual.prices.map((_, at) => (at < network.outside.length ? 200 : 60) * (random.fraction() - 0.2)),
    )
    network.lanes.forEach((lane, index) => {
      expect(dual.toGo[index][lane.entry], `seed ${seed}`).toBeCloseTo(
        cheapestPath(network, lane, dual.prices),
        6,
      )
    })
  }
})

test('at its best prices, on any grid and up to any horizon, the dual is at most the least cost', () => {
  let tight = 0
  for (const seed of seeds(200)) {
    const random = new Random(seed)
    const instance = mixedInstance(seed)
    const optimum = bruteForce(instance)
    const [horizon, step] = [random.pick([7, 20.5, 60, 100]), random.pick([0.3, 1, 1, 2, 3.7, 9])]
    const dual = new Dual(finish(buildNetwork(instance, horizon, step)))
    finish(climbByDilation(dual, optimum + 1, 1e-5 * (optimum + 1)))
    expect(dual.bestValue, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9)
    if (optimum > 0 && dual.bestValue > 0.99 * optimum) tight++
  }
  expect(tight).toBeGreaterThan(30)
})

test('periods that share a trip still bound a plan of very many periods', () => {
  for (const seed of seeds(10)) {
    const instance = {
      ...mixedInstance(seed, { agv: true, pins: false, minJobs: 2 }),
      periodLength: 0.25,
      loadMax: 1,
    }
    const network = finish(buildNetwork(instance, 160, 1))
    const dual = new Dual(network)
    finish(climbWithMomentum(dual, dual.prices.slice(), 0.2, 100, 100))
    expect(network.trips?.periods).toBe(3)
    expect(network.isExact).toBe(false)
    expect(dual.bestValue, `seed ${seed}`).toBeLessThanOrEqual(bruteForce(instance) + 1e-9)
  }
})
