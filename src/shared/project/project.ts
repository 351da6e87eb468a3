import type { Mapping } from '../import/mapping/mapping'
import { evaluatePlan, type Evaluation } from '../model/evaluate'
import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import { boundMeets, type Result } from '../model/result'
import type { RunOutcome, RunProgress, Sample } from '../runs/run'
import type { Settings } from '../solvers/settings'

/** All that a planner works on. Like an instance, it is immutable plain data. */
export interface Project {
  name: string
  /** How the job list was read. */
  mapping: Mapping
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

export interface KeptRun extends Omit<Evaluation, 'faults' | 'measures'> {
  /** Counts from 1 within a project. */
  id: number
  revision: number
  settings: Settings
  /** Whether the search started from an earlier plan. */
  continued: boolean
  ending: 'finished' | 'stopped' | 'crashed'
  result: Result
  notices: string[]
  atchCost: number | null
  history: Sample[]
  generations: number
}

/** What a run was asked to do. */
export interface RunOrder {
  data: Data
  settings: Settings
  continued: boolean
  /** The data is a replan's, and becomes the project's together with the plan. */
  isReplan: boolean
}

export function createProject(name: string, instance: Instance, mapping: Mapping = {}): Project {
  return { name, mapping, desk: { data: { instance, revision: 1 }, planned: null }, runs: [] }
}

/** Keeps a run and makes its plan the current one. A run without a plan changes nothing. */
export function withRun(
  project: Project,
  { data, settings, continued, isReplan }: RunOrder,
  outcome: Omit<RunOutcome, 'error' | 'moves'>,
): Project {
  const { ending, result, notices, atchCost, history, generations } = outcome
  if (!result || ending === 'refused') return project
  const { cost, lateJobs, longestDelay, finish } = evaluatePlan(data.instance, result.plan)
  const id = (project.runs.at(-1)?.id ?? 0) + 1
  const run: KeptRun = {
    id,
    revision: data.revision,
    settings,
    continued,
    ending,
    result,
    notices,
    atchCost,
    history,
    generations,
    cost,
    lateJobs,
    longestDelay,
    finish,
  }
  const desk = { data: isReplan ? data : project.desk.data, planned: { plan: result.plan, data } }
  return { ...project, desk, runs: [...project.runs, run] }
}

/** Keeps the best plan of a run that is still under way, as if the run had ended so. */
export function withRunSoFar(
  project: Project,
  order: RunOrder,
  progress: RunProgress,
  ending: KeptRun['ending'],
): Project {
  const { plan, cost, lowerBound, seconds, atchCost, history, generation } = progress
  if (!plan || cost === null) return project
  const result: Result = {
    format: 'loadmax-result',
    version: 1,
    method: order.settings.method,
    seed: order.settings.seed,
    status: boundMeets(cost, lowerBound) ? 'optimal' : 'feasible',
    totalWeightedTardiness: cost,
    lowerBound,
    seconds,
    plan,
  }
  return withRun(project, order, { ending, result, notices: [], atchCost, history, generations: generation })
}

export function lastRevision({ desk, runs }: Project): number {
  return Math.max(desk.data.revision, desk.planned?.data.revision ?? 0, ...runs.map((run) => run.revision))
}
