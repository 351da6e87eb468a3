import { InputError } from '../model/input-error'
import type { Instance, Progress } from '../model/instance'
import { addBreakdown, jobHitBy, type Hit } from './breakdown'
import { disagreementsOf, listReports, type Disagreement } from './list-progress'
import { onPlanScale } from './list-scale'
import type { News, Reports } from './news'
import { presumeProgress } from './presumed'
import { notesOf } from './progress-words'
import type { Schedule } from './schedule'

/** Where the shop stands now, by all that is known. It can be shown even while the news holds nonsense. */
export interface ShopState {
  /** The schedule's instance at now, with the breakdowns as downtime. */
  shop: Instance
  /** By job id; a job that has not started has none. */
  progress: ReadonlyMap<string, Progress>
  /** The same by the plan and the breakdowns alone. */
  byPlan: ReadonlyMap<string, Progress>
  /** All that is said, not presumed: by the planner, by today's list, or by stopping a job. */
  reports: Reports
  /** For each breakdown. */
  hits: (Hit | undefined)[]
  disagreements: Disagreement[]
  /** The jobs that are taken out because today's list no longer has them. */
  gone: ReadonlySet<string>
  notes: string[]
  problems: string[]
}

export function shopStateOf(schedule: Schedule, news: News): ShopState {
  const { now, stated, breakdowns = [] } = news
  let shop: Instance = { ...schedule.instance, now, stated }
  const [notes, problems, hits]: [string[], string[], ShopState['hits']] = [[], [], []]
  const stopped = new Map<string, null>()
  for (const breakdown of breakdowns) {
    const hit = jobHitBy(shop, weigh(schedule, shop, news, stopped).progress, breakdown)
    hits.push(hit)
    if (hit && breakdown.runningJob === 'restart') stopped.set(hit.job, null)
    try {
      const revision = addBreakdown(shop, breakdown, hit)
      shop = revision.instance
      notes.push(...revision.notes)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      problems.push(...error.problems)
    }
  }
  const state = weigh(schedule, shop, news, stopped)
  return { ...state, shop, hits, notes: [...notes, ...describeList(state, news)], problems }
}

type Weighed = Pick<ShopState, 'progress' | 'byPlan' | 'reports' | 'disagreements' | 'gone'>

/** The planner's word wins over the list's, and the list's over the plan's. */
function weigh(
  schedule: Schedule,
  shop: Instance,
  { todaysList, corrections = new Map() }: News,
  stopped: Reports,
): Weighed {
  const byPlan = presumeProgress(schedule, shop, stopped)
  const byList = todaysList && listReports(shop, byPlan, onPlanScale(shop, todaysList), todaysList.reported)
  const reports = new Map<string, Progress | null>()
  const gone = new Set<string>()
  for (const [job, report] of byList ?? []) {
    if (todaysList?.doubted?.has(job)) reports.set(job, byPlan.get(job) ?? null)
    else if (report !== 'gone') reports.set(job, report)
    else if (!corrections.has(job)) gone.add(job)
  }
  for (const [job, report] of [...corrections, ...stopped]) reports.set(job, report)
  const progress = reports.size > stopped.size ? presumeProgress(schedule, shop, reports) : byPlan
  return {
    progress,
    byPlan,
    reports,
    gone,
    disagreements: byList ? disagreementsOf(shop, byPlan, byList) : [],
  }
}

function describeList({ disagreements }: Weighed, { todaysList, corrections }: News): string[] {
  const open = disagreements.filter(({ job }) => !corrections?.has(job))
  const believed = open.filter(({ job }) => !todaysList?.doubted?.has(job))
  const idsOf = (some: Disagreement[]): string[] => some.map(({ job }) => job)
  return notesOf([
    ['Still open in the list, so planned again', idsOf(believed.filter(({ list }) => list === null))],
    ['Progress taken from the list', idsOf(believed.filter(({ list }) => list !== null && list !== 'gone'))],
    ['As the plan says, against the list', idsOf(open.filter(({ job }) => todaysList?.doubted?.has(job)))],
  ])
}
