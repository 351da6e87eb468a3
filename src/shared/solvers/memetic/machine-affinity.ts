import { mean } from '../../model/sums'
import type { Shop } from '../shop'
import { onceForShop } from './once-for-shop'
import { spread } from './spread'

export const MACHINE_CHOICES = 32
/** Machines are alike when their times are in one proportion, give or take this share on average. */
const LIKENESS = 0.1
const JOBS_COMPARED = 100

export interface MachinePair {
  a: number
  b: number
  /** The two take the same time for every job. */
  areTwins: boolean
}

/** For each job a table of machines to draw from, which favours those that suit it beyond being fast for all. */
export const machineChoicesOf = onceForShop(({ times, jobCount, machineCount }) => {
  const usualTimes = times.map(usualTime)
  const choices = new Uint8Array(jobCount * MACHINE_CHOICES)
  const shares = new Array<number>(machineCount).fill(0.5)
  for (let job = 0; job < jobCount; job++) {
    let least = Infinity
    for (let machine = 0; machine < machineCount; machine++) {
      shares[machine] = times[machine][job] / usualTimes[machine] + 0.01
      least = Math.min(least, shares[machine])
    }
    for (let machine = 0; machine < machineCount; machine++) {
      const ratio = least / shares[machine]
      shares[machine] = ratio > 0 ? ratio * ratio * ratio * ratio + 0.03 : 0
    }
    choices.set(spread(shares, MACHINE_CHOICES), job * MACHINE_CHOICES)
  }
  return choices
})

function usualTime(times: Float64Array): number {
  let [total, count] = [0, 0]
  for (let job = 0; job < times.length; job++) {
    if (times[job] === Infinity) continue
    total += times[job]
    count++
  }
  return total / count || 1
}

/** The pairs of machines between which a plan is mostly a matter of packing. */
export function alikeMachines({ times, jobCount }: Shop): MachinePair[] {
  const count = Math.min(jobCount, JOBS_COMPARED)
  const sample = Array.from({ length: count }, (_, at) => Math.floor((at * jobCount) / count))
  const logs = times.map((own) => sample.map((job) => Math.log(own[job])))
  const pairs: MachinePair[] = []
  for (let a = 0; a < times.length; a++) {
    for (let b = a + 1; b < times.length; b++) {
      const ratios = logs[a].map((log, at) => log - logs[b][at]).filter(Number.isFinite)
      const usual = mean(ratios)
      if (!(mean(ratios.map((ratio) => Math.abs(ratio - usual))) <= LIKENESS)) continue
      pairs.push({ a, b, areTwins: sample.every((job) => times[a][job] === times[b][job]) })
    }
  }
  return pairs
}
