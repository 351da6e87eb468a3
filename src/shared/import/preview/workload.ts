/** The list as a whole: its work against the hours that there are for it. */
import { formatCount, formatNumber } from '../../model/format'
import type { Instance, Job } from '../../model/instance'
import { MachineTime } from '../../model/machine-time'
import { sum } from '../../model/sums'
import { timeWords } from '../../model/time-words'
import { lengthOf } from './worked-job'

export type DueJob = Job & { due: number }

export interface Workload {
  /** The jobs that are not finished. */
  open: Job[]
  /** Those of them that have a due date, the earliest first. */
  dated: DueJob[]
  overdue: DueJob[]
  /** In minutes, with each job on its fastest machine. */
  work: number
  /** The minutes of all machines from now to the last due date. */
  available: number
}

export function workloadOf({ jobs, machines, now = 0 }: Instance): Workload {
  const open = jobs.filter(({ progress }) => progress?.end === undefined)
  const dated = open.filter((job): job is DueJob => job.due !== undefined).sort((a, b) => a.due - b.due)
  const end = dated.at(-1)?.due ?? now
  const minutes = machines.map((machine) => {
    const hours = MachineTime.of(machine)
    const start = Math.max(now, machine.availableAt ?? 0)
    const worked = (from: number, to: number): number => (to > from ? hours.worked(from, to) : 0)
    const down = hours.downtime.map(({ from, to }) => worked(Math.max(from, start), Math.min(to, end)))
    return worked(start, end) - sum(down)
  })
  return {
    open,
    dated,
    overdue: dated.filter(({ due }) => due <= now),
    work: sum(open.map(leastMinutes)),
    available: sum(minutes),
  }
}

export function leastMinutes({ times, progress }: Job): number {
  return progress?.remaining ?? Math.min(...times.filter((time) => time !== null))
}

export function describeWorkload(
  { dated, overdue, work, available }: Workload,
  instance: Instance,
): string[] {
  const ofWork = `${hoursOf(work)} of work`
  if (dated.length === 0) return [`${ofWork}, and no due dates.`]
  const words = timeWords(instance)
  const [first, last] = [dated[0], dated.at(-1)!].map((job) =>
    instance.calendar ? words.due(job) : lengthOf(job.due),
  )
  const dates =
    first === last ? `All due ${instance.calendar ? '' : 'after '}${first}` : `Due from ${first} to ${last}`
  const noun = dated.some(({ order }) => order !== undefined) ? 'order' : 'job'
  return [
    `${ofWork}, against ${hoursOf(available)} that the machines are open until the last due date.`,
    `${dates}; ${overdue.length === 0 ? 'none' : formatCount(overdue.length, noun)} overdue.`,
  ]
}

function hoursOf(minutes: number): string {
  return minutes < 600
    ? lengthOf(Math.round(minutes * 100) / 100)
    : `${formatNumber(Math.round(minutes / 60))} h`
}
