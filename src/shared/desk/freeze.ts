import type { Instance } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { keepingPins, placePins } from '../model/pins'
import type { Plan, PlannedJob } from '../model/plan'
import { costOf } from '../model/result'
import { Timetable } from '../model/timetable'
import type { RunOutcome } from '../runs/run'
import { pinAt } from './pin'
import { scheduleOf } from './schedule'

export interface Frozen {
  /** For one search alone. Every plan of it is a plan of the instance that was frozen. */
  instance: Instance
  jobs: string[]
}

/**
 * Pins the waiting jobs that a plan starts before `until`. They keep their machines, their order and, unless
 * a fact holds them up, their starts. One that is held up beyond `until` is free, and so are those behind it.
 */
export function freeze(instance: Instance, plan: Plan, until: number): Frozen {
  const timetable = new Timetable(instance, placePins(instance))
  const isOver = new Set<number>()
  const rows = new Map<string, PlannedJob>()
  for (const { job, row, machineIndex } of scheduleOf(instance, plan).jobs.values()) {
    if (row.start >= until - TIME_TOLERANCE) break
    if (timetable.rowOf(job.id) || isOver.has(machineIndex)) continue
    const isReady = (job.after ?? []).every((step) => timetable.rowOf(step.job))
    const offer = isReady ? timetable.offer(job, machineIndex, row.start) : null
    if (offer && offer.row.start < until - TIME_TOLERANCE) {
      timetable.take(offer)
      rows.set(job.id, offer.row)
    } else isOver.add(machineIndex)
  }
  const jobs = instance.jobs.map((job) =>
    rows.has(job.id) ? { ...job, pin: pinAt(rows.get(job.id)!, 'start') } : job,
  )
  return { instance: keepingPins({ ...instance, jobs }, timetable.finish()), jobs: [...rows.keys()] }
}

/** What a run proved of the frozen instance does not hold for the whole. */
export function withoutProof(outcome: RunOutcome): RunOutcome {
  const { result, reason, history } = outcome
  return {
    ...outcome,
    reason: reason === 'proven' ? 'done' : reason,
    result: result && {
      ...result,
      lowerBound: null,
      status: costOf(result) === 0 ? result.status : 'feasible',
    },
    atchCost: null,
    history: history.map(({ lowerBound: _, ...sample }) => sample),
  }
}
