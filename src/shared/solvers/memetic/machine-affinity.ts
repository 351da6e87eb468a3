import { mean } from '../../model/sums'
import type { Shop } from '../shop'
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
export function machineChoicesOf({ times, jobCount }: Shop): Uint8Array {
  const usualTimes = times.map((own) => mean(own.filter((time) => time < Infinity)) || 1)
  const choices = new Uint8Array(jobCount * MACHINE_CHOICES)
  for (let job = 0; job < jobCount; job++) {
    const relative = times.map((own, machine) => own[job] / usualTimes[machine] + 0.01)
    const least = Math.min(...relative)
    const shares = relative.map((time) => (time < Infinity ? (least / time) ** 4 + 0.03 : 0))
    choices.set(spread(shares, MACHINE_CHOICES), job * MACHINE_CHOICES)
  }
  return choices
}

/** The pairs of machines between which a plan is mostly a matter of packing. */
export function alikeMachines({ times, jobCount }: Shop): MachinePair[] {
  const count = Math.min(jobCount, JOBS_COMPARED)
  const sample = Array.from({ length: count }, (_, at) => Math.floor((at * jobCount) / count))
  const pairs: MachinePair[] = []
  for (let a = 0; a < times.length; a++) {
    for (let b = a + 1; b < times.length; b++) {
      const ratios = sample.map((job) => Math.log(times[a][job] / times[b][job])).filter(Number.isFinite)
      const usual = mean(ratios)
      if (!(mean(ratios.map((ratio) => Math.abs(ratio - usual))) <= LIKENESS)) continue
      pairs.push({ a, b, areTwins: sample.every((job) => times[a][job] === times[b][job]) })
    }
  }
  return pairs
}
