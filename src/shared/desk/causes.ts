import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { sum } from '../model/sums'
import { lastStepOf } from './hold'
import type { Schedule, ScheduledJob, Sequence } from './schedule'
import { timeSplitter } from './time-split'

/**
 * The plan's cost by cause. `dates` is what the late jobs would cost had none waited for a machine, a tool
 * or an AGV slot, and `started` is the cost of those with progress.
 */
export type CostByCause = Record<'machines' | 'tools' | 'agv' | 'dates' | 'started', number>

export interface Causes {
  costByCause: CostByCause
  byMachine: number[]
  byTool: Map<string, number>
}

/** A late job's cost goes to its waits, and to those of the earlier steps that kept it waiting. */
export function causesOf(schedule: Schedule, late: ScheduledJob[]): Causes {
  const costByCause: CostByCause = { machines: 0, tools: 0, agv: 0, dates: 0, started: 0 }
  const byMachine = schedule.sequences.map(() => 0)
  const byTool = new Map<string, number>()
  const splitOf = timeSplitter(schedule)
  const busySince = schedule.sequences.map(busySinceOf)
  for (const entry of late) {
    const chain = chainOf(schedule, entry)
    const splits = chain.map(splitOf)
    const waited = sum(splits.map(({ slot, tool, breaks, machine }) => slot + tool + breaks + machine))
    // Waiting explains a delay only up to its own length; the kinds of wait share that part.
    const costPerMinute = entry.cost / Math.max(entry.delay, waited)
    costByCause[entry.job.progress ? 'started' : 'dates'] +=
      entry.job.weight * Math.max(0, entry.delay - waited)
    let upstream = waited
    let share = costPerMinute
    for (const [at, step] of chain.entries()) {
      const { slot, tool, breaks, machine } = splits[at]
      upstream -= slot + tool + breaks + machine
      // Had it come sooner, it would have waited here instead, for as long as this machine was busy anyway.
      const anyway = Math.min(
        upstream,
        Math.max(0, step.row.start - busySince[step.machineIndex][step.position]),
      )
      const here = share * (machine + breaks + anyway)
      costByCause.machines += here
      byMachine[step.machineIndex] += here
      costByCause.agv += share * slot
      costByCause.tools += share * tool
      const tools = tool > 0 ? step.job.tools! : []
      for (const id of tools) byTool.set(id, (byTool.get(id) ?? 0) + (share * tool) / tools.length)
      if (upstream > 0) share *= 1 - anyway / upstream
    }
  }
  return { costByCause, byMachine, byTool }
}

/** The job, the step that made it ready, the one that made that ready, and so on back to one that has started. */
export function chainOf(schedule: Schedule, entry: ScheduledJob): ScheduledJob[] {
  const chain: ScheduledJob[] = []
  for (
    let step: ScheduledJob | undefined = entry;
    step?.state === 'waiting';
    step = lastStepOf(schedule, step)
  ) {
    chain.push(step)
  }
  return chain
}

/** By position: since when the machine has worked without a gap, when that job starts. */
function busySinceOf({ machine, jobs }: Sequence): number[] {
  const time = MachineTime.of(machine)
  let since = 0
  return jobs.map(({ row }, at) => {
    if (
      at === 0 ||
      time.firstStart(jobs[at - 1].row.end, time.worked(row.start, row.end)) < row.start - TIME_TOLERANCE
    )
      since = row.start
    return since
  })
}
