import { sum } from '../model/sums'
import { lastStepOf } from './hold'
import type { Schedule, ScheduledJob } from './schedule'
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
  for (const entry of late) {
    const chain = chainOf(schedule, entry).map((step) => ({ step, ...splitOf(step) }))
    const waited = sum(chain.map(({ slot, tool, breaks, machine }) => slot + tool + breaks + machine))
    // Waiting explains a delay only up to its own length; the kinds of wait share that part.
    const costPerMinute = entry.cost / Math.max(entry.delay, waited)
    costByCause[entry.job.progress ? 'started' : 'dates'] +=
      entry.job.weight * Math.max(0, entry.delay - waited)
    for (const { step, slot, tool, breaks, machine } of chain) {
      costByCause.agv += costPerMinute * slot
      costByCause.tools += costPerMinute * tool
      costByCause.machines += costPerMinute * (machine + breaks)
      byMachine[step.machineIndex] += costPerMinute * (machine + breaks)
      const tools = tool > 0 ? step.job.tools! : []
      for (const id of tools) byTool.set(id, (byTool.get(id) ?? 0) + (costPerMinute * tool) / tools.length)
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
