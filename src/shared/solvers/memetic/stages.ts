/** A search lowers the measures of its objective one after another, and shares out its time and work among them. */
import { usesDueDates } from '../../model/features'
import type { MeasureName } from '../../model/measures'
import type { Shop } from '../shop'
import { isReplayable, type Task } from '../solver'
import { USUAL_WORK_PER_SECOND } from './budget'
import type { Limits } from './term'

export interface Stage {
  measure: MeasureName
  /** The measures that it must not give up. */
  before: MeasureName[]
  isFirst?: boolean
}

/** Work for each job. A search by generations plans for so many of them at most. */
const WORK = { first: 50_000, tieBreak: 25_000, generation: 400 }
const MOST_GENERATIONS = 200
/** A larger shop gets no more work than one of this many jobs, unless a limit grants it. */
const MOST_JOBS = 800
const FEWEST_JOBS = 10
/** The most of a time limit that is kept for the later measures: more where they have room to gain. */
const RESERVE = { narrow: 0.04, ties: 0.25, tolerance: 0.5 }
/** Of the time left, a later stage leaves this share to those after it. */
const LEFT_TO_OTHERS = 0.35

const NEED_DUE_DATES: MeasureName[] = ['weighted-tardiness', 'late-jobs', 'longest-delay']

export function firstStage({ objective }: Task): Stage {
  return { measure: objective.measures[0], before: [], isFirst: true }
}

/** The stages after the first. With a tolerance, the last wins back what the others did not need of it. */
export function laterStages(shop: Shop, { objective: { measures, tolerance } }: Task): Stage[] {
  const canVary = (measure: MeasureName): boolean =>
    measure === 'changeover-time'
      ? shop.changeovers.longest > 0
      : usesDueDates(shop.instance) || !NEED_DUE_DATES.includes(measure)
  const stages = measures
    .map((measure, place) => ({ measure, before: measures.slice(0, place).filter(canVary) }))
    .filter(({ measure }, place) => place > 0 && canVary(measure))
  if (tolerance === 0 || stages.length === 0) return stages
  return [...stages, { measure: measures[0], before: stages.map(({ measure }) => measure) }]
}

export function firstLimits(task: Task, stagesToCome: number): Limits {
  const { timeLimit, generations, stall } = task.settings
  const isPaced = !isReplayable(task.settings)
  const converges = timeLimit === null && generations === null && stall === null
  const work = converges ? workFor(task, WORK.first) : isPaced ? Infinity : workOfGenerations(task)
  const needed = (stagesToCome * workFor(task, WORK.tieBreak)) / USUAL_WORK_PER_SECOND
  const deadline = timeLimit === null ? Infinity : timeLimit - Math.min(needed, reserveOf(task) * timeLimit)
  return { work, deadline, isPaced, converges, generations, stall }
}

/** `usesUpTime` is for a run whose first stage was ended by the clock: its limit is then the reason that it ends. */
export function laterLimits(task: Task, stagesToCome: number, now: number, usesUpTime: boolean): Limits {
  const { timeLimit } = task.settings
  const isPaced = !isReplayable(task.settings)
  const share = stagesToCome > 0 && isPaced ? 1 - LEFT_TO_OTHERS : 1
  return {
    work: Math.min(workFor(task, WORK.tieBreak), workOfGenerations(task) / 2),
    deadline: now + share * ((timeLimit ?? Infinity) - now),
    isPaced,
    converges: !(usesUpTime && isPaced && stagesToCome === 0),
  }
}

function reserveOf({ objective: { measures, tolerance } }: Task): number {
  if (tolerance > 0) return RESERVE.tolerance
  return measures[0] === 'weighted-tardiness' || measures[0] === 'flow-time' ? RESERVE.narrow : RESERVE.ties
}

function workFor({ instance }: Task, workPerJob: number): number {
  return workPerJob * Math.min(instance.jobs.length, MOST_JOBS)
}

function workOfGenerations({ settings, instance }: Task): number {
  return (
    Math.min(settings.generations ?? Infinity, MOST_GENERATIONS) *
    WORK.generation *
    Math.max(instance.jobs.length, FEWEST_JOBS)
  )
}
