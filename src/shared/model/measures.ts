/** The measures of a plan, each defined once. Solvers, views and exports read this list. */
import { changeoverTimes } from './changeovers'
import type { Instance, Job } from './instance'
import { TIME_TOLERANCE } from './limits'
import { movedJobs } from './moved-jobs'
import { sequencesOf, type Plan } from './plan'
import { machinesAfterProgress } from './progress'
import { followedJobs } from './steps'

export interface Measures {
  weightedTardiness: number
  lateJobs: number
  longestDelay: number
  finish: number
  changeoverTime: number
  flowTime: number
  /** Only against an earlier plan. */
  movedJobs?: number
}

/** All that a measure may know of one job in a plan. */
export interface Outcome {
  job: Job
  end: number
  changeover: number
  isFollowed: boolean
  isMoved: boolean
}

export interface Measure {
  key: keyof Measures
  /** As a column is headed. */
  label: string
  /** As it ends "Plan for…". */
  goal: string
  unit: 'weighted minutes' | 'jobs' | 'minutes' | 'moment'
  /** How the jobs' shares make the plan's value. */
  total: 'sum' | 'max'
  share(outcome: Outcome): number
}

export const MEASURES = {
  'weighted-tardiness': {
    key: 'weightedTardiness',
    label: 'Weighted tardiness',
    goal: 'least delay',
    unit: 'weighted minutes',
    total: 'sum',
    share: ({ job, end }) => job.weight * tardiness(job, end),
  },
  'late-jobs': {
    key: 'lateJobs',
    label: 'Late jobs',
    goal: 'fewest late orders',
    unit: 'jobs',
    total: 'sum',
    share: ({ job, end }) => (tardiness(job, end) > 0 ? 1 : 0),
  },
  'longest-delay': {
    key: 'longestDelay',
    label: 'Longest delay',
    goal: 'shortest worst delay',
    unit: 'minutes',
    total: 'max',
    share: ({ job, end }) => tardiness(job, end),
  },
  finish: {
    key: 'finish',
    label: 'Finish',
    goal: 'earliest finish',
    unit: 'moment',
    total: 'max',
    share: ({ end }) => end,
  },
  'changeover-time': {
    key: 'changeoverTime',
    label: 'Changeover time',
    goal: 'least changeover time',
    unit: 'minutes',
    total: 'sum',
    share: ({ changeover }) => changeover,
  },
  'flow-time': {
    key: 'flowTime',
    label: 'Flow time',
    goal: 'shortest time in the shop',
    unit: 'weighted minutes',
    total: 'sum',
    share: ({ job, end, isFollowed }) => (isFollowed ? 0 : job.weight * (end - job.release)),
  },
  'moved-jobs': {
    key: 'movedJobs',
    label: 'Moved jobs',
    goal: 'fewest moved jobs',
    unit: 'jobs',
    total: 'sum',
    share: ({ isMoved }) => (isMoved ? 1 : 0),
  },
} as const satisfies Record<string, Measure>

export type MeasureName = keyof typeof MEASURES
export const MEASURE_NAMES = Object.keys(MEASURES) as [MeasureName, ...MeasureName[]]

export function tardiness(job: Job, end: number): number {
  return job.due === undefined || end - job.due <= TIME_TOLERANCE ? 0 : end - job.due
}

export function valueOf(name: MeasureName, measures: Measures): number {
  return measures[MEASURES[name].key] ?? 0
}

/** A measure of a whole plan, from its value on the open jobs and what `openWork` found settled. */
export function wholeValue(name: MeasureName, open: number, settled: Measures): number {
  return combine(MEASURES[name], open, valueOf(name, settled))
}

/** Prices the rows of a plan, valid or not. */
export function measurePlan(instance: Instance, plan: Plan, earlier?: Plan): Measures {
  const outcomes = outcomesOf(instance, plan, earlier)
  const names = MEASURE_NAMES.filter((name) => earlier || name !== 'moved-jobs')
  const measures: Partial<Measures> = {}
  for (const measure of names.map((name): Measure => MEASURES[name])) {
    measures[measure.key] = outcomes.reduce((total, each) => combine(measure, total, measure.share(each)), 0)
  }
  return measures as Measures
}

/** The planned jobs, machine by machine in running order. */
export function outcomesOf(instance: Instance, plan: Plan, earlier?: Plan): Outcome[] {
  if (plan.length === 0) return []
  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const changeoverOn = changeoverTimes(instance)
  const followed = followedJobs(instance)
  const moved = earlier && movedJobs(instance, plan, earlier)
  const sequences = sequencesOf(plan)
  const outcomes: Outcome[] = []
  machinesAfterProgress(instance).forEach(({ family }, machine) => {
    const { id } = instance.machines[machine]
    for (const { job: jobId, end } of sequences.get(id) ?? []) {
      const job = jobs.get(jobId)
      if (!job) continue
      const changeover = job.progress ? 0 : changeoverOn(id, family, job.family)
      if (!job.progress) family = job.family
      outcomes.push({ job, end, changeover, isFollowed: followed.has(jobId), isMoved: !!moved?.has(jobId) })
    }
  })
  return outcomes
}

function combine({ total }: Measure, a: number, b: number): number {
  return total === 'sum' ? a + b : Math.max(a, b)
}
