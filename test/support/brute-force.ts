import { changeoverTimes } from '@shared/model/changeovers'
import { tardiness } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import { mergeIntervals, startClearOf } from '@shared/model/intervals'
import { earliestStart, periodLeavingAfter, periodOfStart, readyAt } from '@shared/model/periods'

const EPSILON = 1e-7

/**
 * The least cost of any plan, by trying every sequence on every machine and every period that can matter
 * for each job. It shares no code with the solvers, and is quick up to about six jobs.
 */
export function bruteForce(instance: Instance): number {
  const { jobs, machines, periodLength, loadMax = Infinity } = instance
  const changeover = changeoverTimes(instance)
  const windows = machines.map(({ downtime = [] }) => mergeIntervals(downtime))
  const left = new Set(jobs)
  const loads = new Map<number, number>()
  let best = Infinity

  /** Each way to start the job: as early as possible in each of the periods from its first. */
  function* startsOf(job: Job, machine: number, free: number, minutes: number) {
    const clear = (time: number) => startClearOf(windows[machine], time, minutes)
    const earliest = clear(Math.max(free, job.pin?.start ?? 0, earliestStart(instance, job)))
    const keepsPin = (start: number) => job.pin?.start === undefined || start <= job.pin.start + EPSILON
    if (periodLength === undefined) {
      if (keepsPin(earliest)) yield { start: earliest, period: 0 }
      return
    }
    // The other jobs can fill only so many periods; one more than that is always enough.
    let choices = Math.floor((jobs.length - 1) / loadMax) + 1
    let period = Math.max(
      periodOfStart(earliest, periodLength),
      periodLeavingAfter(readyAt(instance, job), periodLength),
    )
    for (; choices > 0; period++) {
      const start = clear(Math.max(earliest, (period - 1) * periodLength))
      if (!keepsPin(start)) return
      if (start > period * periodLength + EPSILON) continue
      if (job.pin?.start !== undefined && (job.pin.period ?? period) !== period) continue
      choices--
      if ((loads.get(period) ?? 0) < loadMax) yield { start, period }
    }
  }

  function extend(machine: number, free: number, family: string | undefined, cost: number): void {
    if (cost >= best) return
    if (left.size === 0) return void (best = cost)
    const { id } = machines[machine]
    for (const job of [...left]) {
      const time = job.times[machine]
      if (time === null || (job.pin && job.pin.machine !== id)) continue
      const minutes = time + changeover(id, family, job.family)
      left.delete(job)
      for (const { start, period } of startsOf(job, machine, free, minutes)) {
        loads.set(period, (loads.get(period) ?? 0) + 1)
        extend(machine, start + minutes, job.family, cost + job.weight * tardiness(job, start + minutes))
        loads.set(period, loads.get(period)! - 1)
      }
      left.add(job)
    }
    const next = machines[machine + 1]
    if (next) extend(machine + 1, next.availableAt ?? 0, next.initialFamily, cost)
  }

  extend(0, machines[0].availableAt ?? 0, machines[0].initialFamily, 0)
  return best
}
