import { withBreaks } from '../model/breaks'
import { formatCount } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance, Job, Progress } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { periodLeavingAfter } from '../model/periods'
import type { Plan } from '../model/plan'
import { timeWords } from '../model/time-words'
import { orderOf } from '../model/steps'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import { withoutFinished } from './leave-finished'
import { withoutLostPins } from './loose-pins'
import type { News, Revision } from './news'
import { describeProgress, isSameProgress, notesOf } from './progress-words'
import { scheduleOf, stateOf, type Schedule } from './schedule'
import { shopStateOf, type ShopState } from './shop-state'
import { mergeTodaysList } from './todays-list'

/**
 * The data as it stands after the news, to be solved with the old plan as the earlier one. Throws an
 * `InputError` for nonsense, such as an end before its start, but never for a fact that breaks a rule.
 */
export function prepareReplan(old: Instance, plan: Plan, news: News): Revision {
  const schedule = scheduleOf(old, plan)
  return reviseBy(schedule, news, shopStateOf(schedule, news))
}

/** The same, for a caller that has the shop's state already. */
export function reviseBy(schedule: Schedule, news: News, state: ShopState): Revision {
  const { rushOrders = [], todaysList, leavesFinished } = news
  checkNow(schedule.instance, news.now)
  if (state.problems.length > 0) throw new InputError(state.problems)
  const jobs = schedule.instance.jobs.map((job) => jobAt(schedule, job, state.progress.get(job.id), news.now))
  let instance: Instance = { ...state.shop, jobs }
  const notes = [...describeState(instance, news, state), ...state.notes]
  const revise = (revision: Revision): void => {
    instance = revision.instance
    notes.push(...revision.notes)
  }

  if (todaysList) revise(mergeTodaysList(instance, todaysList, state.gone))
  const orders = [...new Set(rushOrders.map((job) => orderOf({ jobs: rushOrders }, job)))]
  revise({ instance: withBreaks(withJobs(instance, rushOrders)), notes: notesOf([['Rush orders', orders]]) })
  // Nonsense is refused first, because the pins can only be tried on sound data.
  validateInstance({ ...instance, jobs: instance.jobs.map((job) => ({ ...job, pin: undefined })) })
  revise(withoutLostPins(instance, schedule.plan))
  if (leavesFinished) {
    const rest = withoutFinished(instance)
    const count = instance.jobs.length - rest.jobs.length
    revise({ instance: rest, notes: [`Finished, and left behind: ${formatCount(count, 'job')}.`] })
  }
  return { instance: validateInstance(instance), notes }
}

/** Adds jobs, which need not know every machine, and one of each tool that is new. */
export function withJobs(instance: Instance, added: Job[]): Instance {
  const { machines, tools = [] } = instance
  const jobs = added.map((job) => ({ ...job, times: machines.map((_, at) => job.times[at] ?? null) }))
  const named = [...new Set(jobs.flatMap((job) => job.tools ?? []))]
  const newTools = named.filter((id) => !tools.some((tool) => tool.id === id)).map((id) => ({ id }))
  return {
    ...instance,
    jobs: [...instance.jobs, ...jobs],
    ...withoutEmpty({ tools: [...tools, ...newTools] }),
  }
}

function checkNow(instance: Instance, now: number): void {
  const { now: last = 0 } = instance
  if (now >= last - TIME_TOLERANCE) return
  const limit = last > 0 ? 'the last replan' : "the plan's start"
  throw new InputError(
    `The time of the replan lies before ${limit} (${timeWords(instance).moment(last, 'start')}).`,
  )
}

/** The job as it stands at `now`: started, waiting in the shop, or still to be delivered. */
export function jobAt(
  { instance, jobs }: Schedule,
  job: Job,
  progress: Progress | undefined,
  now: number,
): Job {
  if (progress) return withoutEmpty({ ...job, progress, pin: undefined, delivered: undefined })
  const { periodLength, now: last = 0 } = instance
  if (periodLength === undefined) return withoutEmpty({ ...job, progress })
  const nextTrip = periodLeavingAfter(now, periodLength)
  const cameEarlier = job.delivered === true && nextTrip === periodLeavingAfter(last, periodLength)
  const delivered = !!job.progress || cameEarlier || (jobs.get(job.id)?.row.period ?? Infinity) < nextTrip
  return withoutEmpty({ ...job, progress, delivered: delivered || undefined })
}

function describeState(instance: Instance, { corrections }: News, state: ShopState): string[] {
  const words = timeWords(instance)
  const [finished, underWay] = (['finished', 'under way'] as const).map((wanted) =>
    instance.jobs.filter((job) => stateOf(job) === wanted),
  )
  const waiting = instance.jobs.filter(({ delivered }) => delivered).length
  const counts = `Finished: ${formatCount(finished.length, 'job')}. Under way: ${formatCount(underWay.length, 'job')}.`
  const heldUp = instance.jobs.filter(
    ({ id, progress }) => !state.reports.has(id) && !isSameProgress(progress, state.byPlan.get(id)),
  )
  const doubles = instance.machines.flatMap(({ id }): [string, string[]][] => {
    const running = underWay.filter(({ progress }) => progress!.machine === id).map((job) => job.id)
    return running.length > 1 ? [[`Under way on ${id} at the same time`, running]] : []
  })
  return [
    finished.length + underWay.length > 0 ? counts : 'No job has started yet.',
    ...(waiting > 0 ? [`Delivered, and waiting in the shop: ${formatCount(waiting, 'job')}.`] : []),
    ...[...(corrections ?? [])].map(
      ([id, report]) => `Corrected: ${id} is ${describeProgress(words, report)}.`,
    ),
    ...notesOf([['Taken to be held up by that', heldUp.map(({ id }) => id)], ...doubles]),
  ]
}
