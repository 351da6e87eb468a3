/** The order of work that a move asks for, before anything is timed. */
import type { Job } from '../model/instance'
import { readyAfterSteps } from '../model/steps'
import { laterSteps } from './orders'
import type { Schedule, ScheduledJob } from './schedule'

/** A place on a machine: `position` counts the other jobs that run before it. */
export interface Place {
  machineIndex: number
  position: number
}

/** A job that is to be timed again. */
export interface Turn {
  job: Job
  machineIndex: number
  /** About when it will start. The sooner has the first pick of tools and AGV slots. */
  moment: number
}

export interface Queue {
  machineIndex: number
  /** The jobs at the head of the machine that stay as they are. */
  kept: ScheduledJob[]
  turns: Turn[]
}

/** For a shop in which only the AGV ties machines together: the machine that the job joins, and the one it leaves. */
export function ownQueues(schedule: Schedule, job: Job, to: Place): Queue[] {
  const from = schedule.jobs.get(job.id)
  const turn = turnAt(schedule, job, to)
  return [...new Set([to.machineIndex, (from ?? to).machineIndex])].map((machineIndex) => {
    const changes = [to, from].map((place) =>
      place?.machineIndex === machineIndex ? place.position : Infinity,
    )
    return queueOf(schedule, machineIndex, Math.min(...changes), turn, to)
  })
}

/**
 * For a shop with steps or tools: every machine, from the first moment that the move can touch. The job's
 * later steps go behind the jobs that can start before they are ready, so that no machine idles for them.
 */
export function allQueues(schedule: Schedule, job: Job, to: Place): Queue[] {
  const turn = turnAt(schedule, job, to)
  const next: ScheduledJob | undefined = othersOn(schedule, to.machineIndex, job)[to.position]
  const since = Math.min(
    turn.moment,
    ...[schedule.jobs.get(job.id), next].map((each) => each?.row.start ?? Infinity),
  )
  const passed = othersOn(schedule, to.machineIndex, job)[to.position - 1]?.row.end ?? 0
  const delayed = delayedSteps(schedule, job, Math.max(passed, turn.moment + job.times[to.machineIndex]!))
  return schedule.sequences.map((_, machineIndex) => {
    const stay = othersOn(schedule, machineIndex, job).filter(({ row }) => row.start < since).length
    const queue = queueOf(schedule, machineIndex, stay, turn, to)
    const turns = queue.turns.map((each) => ({ ...each, moment: delayed.get(each.job.id) ?? each.moment }))
    const isLater = (each: Turn): number => Number(delayed.has(each.job.id))
    return { ...queue, turns: turns.sort((a, b) => a.moment - b.moment || isLater(a) - isLater(b)) }
  })
}

export function othersOn({ sequences }: Schedule, machineIndex: number, job: Job): ScheduledJob[] {
  return sequences[machineIndex].jobs.filter((other) => other.job.id !== job.id)
}

function turnAt(schedule: Schedule, job: Job, { machineIndex, position }: Place): Turn {
  const previous: ScheduledJob | undefined = othersOn(schedule, machineIndex, job)[position - 1]
  const from = schedule.jobs.get(job.id)
  // The jobs that it passes on its own machine close the gap that it leaves.
  const gap =
    from?.machineIndex === machineIndex && from.position < position ? from.row.end - from.row.start : 0
  const free = previous ? Math.max(previous.row.start, previous.row.end - gap) : 0
  const ready = readyAfterSteps(job, (id) => schedule.jobs.get(id)?.row.end)
  return { job, machineIndex, moment: Math.max(free, ready, schedule.instance.now ?? 0) }
}

function queueOf(schedule: Schedule, machineIndex: number, stay: number, moved: Turn, to: Place): Queue {
  const others = othersOn(schedule, machineIndex, moved.job)
  const turns = others.slice(stay).map(({ job, row }): Turn => ({ job, machineIndex, moment: row.start }))
  if (machineIndex === to.machineIndex) {
    const behind = turns.splice(to.position - stay)
    turns.push(moved)
    for (const turn of behind) turns.push({ ...turn, moment: Math.max(turn.moment, moved.moment) })
  }
  return { machineIndex, kept: others.slice(0, stay).filter(isWaiting), turns: turns.filter(isWaiting) }
}

function isWaiting({ job }: { job: Job }): boolean {
  return !job.progress
}

/** About when each later step can start, where it has to wait for the job's new end. */
function delayedSteps(schedule: Schedule, job: Job, end: number): Map<string, number> {
  const later = laterSteps(schedule, { job })
  const ends = new Map([[job.id, end]])
  const starts = new Map<string, number>()
  for (const { job: step, row } of later.size > 0 ? schedule.jobs.values() : []) {
    if (!later.has(step.id) || step.progress || step.pin?.start !== undefined) continue
    const ready = readyAfterSteps(step, (id) => ends.get(id))
    if (ready <= row.start) continue
    starts.set(step.id, ready)
    ends.set(step.id, ready + row.end - row.start)
  }
  return starts
}
