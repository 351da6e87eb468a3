import { withBreaks } from '../model/breaks'
import { planFaults } from '../model/faults'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import type { Plan } from '../model/plan'
import { validateInstance } from '../model/validate'
import { hurry } from './hurry'
import { proposalOf, type Proposal } from './proposal'
import { prepareReplan, withJobs } from './replan'
import { scheduleOf, type Schedule } from './schedule'
import { soonerWithoutHarm, withLessHarm, type Search } from './second-look'
import { slipIn } from './slip-in'

/** "When could we deliver this?" */
export interface Enquiry {
  /** The new order's jobs. The last one gets the due date. */
  steps: Job[]
  /** What the plan starts before this is taken to have started. */
  now: number
}

export interface Answers {
  /** The earliest end found that makes no other order later than its due date or than it already is. */
  harmless: Proposal
  /** The earliest end found at all. It is the same proposal, where hurting others gains nothing. */
  soonest: Proposal
  /** The plan at `now`, whose instance has the new order. */
  asked: Schedule
}

/** Both answers at once, with the other jobs on their machines. Throws an `InputError` for an unsound order. */
export function promiseDate({ instance, plan }: Schedule, { steps, now }: Enquiry): Answers {
  const shop = prepareReplan(instance, plan, {
    now,
    rushOrders: steps.map(({ due: _, ...step }) => step),
  }).instance
  const begun = new Set(shop.jobs.filter(({ progress }) => progress).map(({ id }) => id))
  const asked = scheduleOf(
    shop,
    plan.map((row) => (begun.has(row.job) ? { ...row, period: null } : row)),
  )
  const added = shop.jobs.slice(-steps.length)
  return answers(asked, proposalOf(asked, slipIn(asked, added), added.at(-1)!), hurry(asked, added.at(-1)!))
}

/** The same after a short search for each, which may rearrange the other jobs. */
export async function improveAnswers(
  search: Search,
  { asked, harmless, soonest }: Answers,
): Promise<Answers> {
  const last = asked.instance.jobs.at(-1)!
  const sooner = await soonerWithoutHarm(search, asked, last, harmless, soonest.end)
  const isOne = sooner.end <= soonest.end + TIME_TOLERANCE
  return answers(asked, sooner, isOne ? sooner : await withLessHarm(search, asked, last, soonest))
}

/** The data with the order due at the proposal's end, and its plan. No progress is recorded: nobody has reported any. */
export function acceptPromise(
  schedule: Schedule,
  { steps, now }: Enquiry,
  { plan, end }: Proposal,
): { instance: Instance; plan: Plan } {
  const order = steps.map(({ due: _, ...step }, at): Job =>
    at === steps.length - 1 ? { ...step, due: end } : step,
  )
  const instance = validateInstance(withBreaks(withJobs(schedule.instance, order)))
  const rows = plan.map((row) => {
    const old = schedule.jobs.get(row.job)?.row
    return old && old.start < now - TIME_TOLERANCE ? old : row
  })
  const faults = planFaults(instance, rows)
  if (faults.length > 0)
    throw new InputError(['Replan first: the plan does not fit the time now.', ...faults])
  return { instance, plan: rows }
}

function answers(asked: Schedule, harmless: Proposal, soonest: Proposal): Answers {
  if (soonest.end >= harmless.end - TIME_TOLERANCE) return { asked, harmless, soonest: harmless }
  return { asked, harmless: soonest.hurt.length === 0 ? soonest : harmless, soonest }
}
