import type { Interval } from '../model/instance'
import { mergeIntervals } from '../model/intervals'
import type { Schedule, ScheduledJob } from './schedule'

/** Gives the merged stretches in which jobs on other machines hold all that there is of a tool. */
export function toolShortages({
  instance,
  jobs,
}: Schedule): (tool: string, machineIndex: number) => Interval[] {
  const tools = new Map(
    instance.tools?.map(({ id, count = 1 }) => [
      id,
      { count, users: [] as ScheduledJob[], known: [] as Interval[][] },
    ]),
  )
  for (const entry of tools.size > 0 ? jobs.values() : []) {
    for (const id of entry.job.tools ?? []) tools.get(id)?.users.push(entry)
  }
  return (id, machineIndex) => {
    const { count, users, known } = tools.get(id)!
    return (known[machineIndex] ??= heldBy(
      count,
      users.filter((user) => user.machineIndex !== machineIndex),
    ))
  }
}

/** When at least `count` of the jobs run at once. */
function heldBy(count: number, users: ScheduledJob[]): Interval[] {
  const [starts, ends] = (['start', 'end'] as const).map((edge) =>
    users.map(({ row }) => row[edge]).sort((a, b) => a - b),
  )
  return mergeIntervals(starts.slice(count - 1).map((from, at) => ({ from, to: ends[at] })))
}
