import { createClock } from '../model/calendar'
import { TIME_TOLERANCE } from '../model/limits'
import type { PlannedJob } from '../model/plan'
import type { KeptRun } from './project'

/** A job that two runs plan differently. A run on other data may lack it. */
export interface JobDifference {
  job: string
  a?: PlannedJob
  b?: PlannedJob
  /** How much later it ends in `b`: by the clock where both runs have dates. */
  shift?: number
}

/** Changes of machine first, then the largest shifts. */
export function jobsThatDiffer(a: KeptRun, b: KeptRun): JobDifference[] {
  const [rowsOfA, rowsOfB] = [a, b].map(({ result }) => new Map(result.plan.map((row) => [row.job, row])))
  // Under other working hours, the same plan minute is another date.
  const [clockOfA, clockOfB] = a.calendar && b.calendar ? [a.calendar, b.calendar].map(createClock) : []
  const later = (from: PlannedJob, to: PlannedJob, edge: 'start' | 'end'): number =>
    clockOfA
      ? clockOfB.toWallClock(to[edge], edge) - clockOfA.toWallClock(from[edge], edge)
      : to[edge] - from[edge]

  const differences: JobDifference[] = []
  for (const job of new Set([...rowsOfA.keys(), ...rowsOfB.keys()])) {
    const [from, to] = [rowsOfA.get(job), rowsOfB.get(job)]
    if (!from || !to) differences.push({ job, a: from, b: to })
    else {
      const shift = later(from, to, 'end')
      const isRetimed = Math.max(Math.abs(shift), Math.abs(later(from, to, 'start'))) > TIME_TOLERANCE
      if (isRetimed || from.machine !== to.machine) differences.push({ job, a: from, b: to, shift })
    }
  }
  return differences.sort(
    (x, y) =>
      Number(changesMachine(y)) - Number(changesMachine(x)) ||
      Math.abs(y.shift ?? 0) - Math.abs(x.shift ?? 0),
  )
}

export function changesMachine({ a, b }: JobDifference): boolean {
  return !!a && !!b && a.machine !== b.machine
}
