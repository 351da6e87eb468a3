import type { Mapping } from '../import/mapping/mapping'
import type { Calendar, Instance } from '../model/instance'
import type { Objective } from '../model/objective'
import type { Plan } from '../model/plan'
import { resultOf, type Result } from '../model/result'
import type { RunOutcome, RunProgress } from '../runs/run'
import type { Settings } from '../solvers/settings'
import { DEFAULT_AIM, type Aim } from './aim'
import type { Display } from './display'

/** All that a planner works on. Like an instance, it is immutable plain data. */
export interface Project {
  name: string
  /** How the job list was read. */
  mapping: Mapping
  aim: Aim
  display: Display
  desk: Desk
  runs: KeptRun[]
}

/** The data at one moment. A bound or a comparison holds only within one `revision`. */
export interface Data {
  instance: Instance
  revision: number
}

/** The part of a project that undo and redo step through. */
export interface Desk {
  data: Data
  planned: Planned | null
}

export interface Planned {
  plan: Plan
  /** What the plan was made for, which edits may since have left behind. */
  data: Data
}

export interface KeptRun extends Omit<RunOutcome, 'ending' | 'result' | 'error' | 'moves'> {
  /** Counts from 1 within a project. */
  id: number
  /** The planner's own. */
  name?: string
  revision: number
  /** Of its data, so that its moments keep their dates when the working hours change. */
  calendar?: Calendar
  settings: Settings
  /** Whether the search started from an earlier plan. */
  continued: boolean
  ending: 'finished' | 'stopped' | 'crashed'
  /** A measure that is not known is NaN. */
  result: Result
}

/** What a run was asked to do. */
export interface RunOrder {
  data: Data
  settings: Settings
  objective: Objective
  continued: boolean
  /** The data is a replan's, and becomes the project's together with the plan. */
  isReplan: boolean
}

export function createProject(name: string, instance: Instance, mapping: Mapping = {}): Project {
  const desk = { data: { instance, revision: 1 }, planned: null }
  return { name, mapping, aim: DEFAULT_AIM, display: {}, desk, runs: [] }
}

/** Keeps a run and makes its plan the current one. A run without a plan changes nothing. */
export function withRun(
  project: Project,
  { data, settings, continued, isReplan }: RunOrder,
  outcome: Omit<RunOutcome, 'error' | 'moves'>,
): Project {
  const { ending, reason, wasImproving, result, notices, atchCost, history, generations } = outcome
  if (!result || ending === 'refused') return project
  const run: KeptRun = {
    id: (project.runs.at(-1)?.id ?? 0) + 1,
    revision: data.revision,
    calendar: data.instance.calendar,
    settings,
    continued,
    ending,
    reason,
    wasImproving,
    result,
    notices,
    atchCost,
    history,
    generations,
  }
  const desk = { data: isReplan ? data : project.desk.data, planned: { plan: result.plan, data } }
  return { ...project, desk, runs: [...project.runs, run] }
}

/** Keeps the best plan of a run that is still under way, as if the run had ended so. */
export function withRunSoFar(
  project: Project,
  order: RunOrder,
  { plan, measures, lowerBound, seconds, atchCost, history, generation }: RunProgress,
  ending: 'stopped' | 'crashed',
): Project {
  if (!plan || !measures) return project
  return withRun(project, order, {
    ending,
    reason: ending === 'stopped' ? 'stopped' : 'done',
    wasImproving: false,
    result: resultOf(order.data.instance, order.settings, order.objective, {
      plan,
      measures,
      lowerBound,
      seconds,
    }),
    notices: [],
    atchCost,
    history,
    generations: generation,
  })
}

export function runName({ id, name }: KeptRun): string {
  return name ?? `Run ${id}`
}

export function lastRevision({ desk, runs }: Project): number {
  return Math.max(desk.data.revision, desk.planned?.data.revision ?? 0, ...runs.map((run) => run.revision))
}
