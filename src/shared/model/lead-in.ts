import { changeoverTimes } from './changeovers'
import { planFaults } from './faults'
import type { Instance, Job } from './instance'
import { MachineTime } from './machine-time'
import { isServed } from './periods'
import { sequencesOf, type Plan, type PlannedJob } from './plan'

/** Whether the rows are a valid plan of every pinned start, and of all that these rows follow. */
export function leadsIn(instance: Instance, rows: Plan): boolean {
  const ids = new Set(rows.map(({ job }) => job))
  const jobs = instance.jobs.filter(({ id, pin }) => ids.has(id) || pin?.start !== undefined)
  const isClosed = jobs.every(({ after = [] }) => after.every(({ job }) => ids.has(job)))
  return isClosed && planFaults({ ...instance, jobs }, rows).length === 0
}

/**
 * The rows of a plan that the pinned starts depend on: their earlier steps, and the jobs without which a
 * changeover would grow. They keep their starts and end as the instance now says, so an edit of any other
 * job leaves them valid. For an instance without progress.
 */
export function leadInOf(instance: Instance, plan: Plan): Plan {
  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const sequences = sequencesOf(plan.filter(({ job }) => jobs.has(job)))
  const changeover = changeoverTimes(instance)
  const needed = new Set(instance.jobs.filter(({ pin }) => pin?.start !== undefined))

  function* neededOn(place: number): Generator<PlannedJob> {
    const machine = instance.machines[place]
    let family = machine.initialFamily
    let passed: Job[] = []
    for (const row of sequences.get(machine.id) ?? []) {
      const job = jobs.get(row.job)!
      if (!needed.has(job)) {
        passed.push(job)
        continue
      }
      const after = (from: string | undefined): number => changeover(machine.id, from, job.family)
      const planned = passed.length > 0 ? after(passed.at(-1)!.family) : Infinity
      if (after(family) > planned) needed.add(passed.find((leader) => after(leader.family) <= planned)!)
      const end = MachineTime.of(machine).endOf(row.start, (job.times[place] ?? 0) + after(family))
      const period = isServed(instance, machine) ? row.period : null
      yield { job: job.id, machine: machine.id, period, start: row.start, end }
      family = job.family
      passed = []
    }
  }

  for (;;) {
    for (const { after = [] } of needed) for (const { job } of after) needed.add(jobs.get(job)!)
    const count = needed.size
    const rows = instance.machines.flatMap((_, place) => [...neededOn(place)])
    if (needed.size === count) return rows
  }
}
