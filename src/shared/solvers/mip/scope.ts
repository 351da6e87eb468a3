import { bypassesAgv, usesBreaks, usesSteps, usesTools } from '../../model/features'
import { formatNumber } from '../../model/format'
import { InputError } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { TIME_TOLERANCE } from '../../model/limits'
import type { MeasureName } from '../../model/measures'
import { periodLeavingAfter, readyAt } from '../../model/periods'
import type { Plan } from '../../model/plan'
import { sum } from '../../model/sums'
import { atchPlan } from '../atch/atch'
import { timeOn } from '../bound/machine-groups'
import { costAlone } from '../bound/network'
import type { PricedPlan } from '../solver'

/** About three times the paper's largest instances, on which HiGHS already gets nowhere. */
const MOST_BINARIES = 100_000
/** Periods are added for the sake of a proof only while the model stays this small. */
const BINARIES_OF_A_PROOF = 2000
const INSTEAD = 'Use the method memetic or exact instead.'

/** The index sets of the paper's model. */
export interface Scope {
  periodLength: number
  /** t_max */
  periods: number
  /** k_max by machine: as many jobs as can start in one period, so that it cuts off no plan. */
  positions: number[]
  /** r_j by job. */
  firstPeriod: number[]
  /** a_i by machine. */
  available: number[]
  /** If the limit on periods cuts off every best plan, they cost at least this. */
  costBeyond: number
  atch: PricedPlan
}

export function refuseUnmodelled(instance: Instance, measure: MeasureName): void {
  const { periodLength, changeovers = [], machines, jobs } = instance
  const pinned = jobs.find((job) => job.pin?.start !== undefined)
  const down = machines.find((machine) => machine.downtime?.length)
  const reasons = [
    measure !== 'weighted-tardiness' && `plans for weighted-tardiness alone, and not for ${measure}`,
    periodLength === undefined && 'needs periods, and there is no period length',
    changeovers.some(({ minutes }) => minutes > 0) && 'does not model changeovers',
    down && `does not model downtime, which machine ${down.id} has`,
    pinned && `does not model a pinned start, which job ${pinned.id} has`,
    usesBreaks(instance) && 'does not model breaks, nor machines with hours of their own',
    usesSteps(instance) && 'does not model steps',
    usesTools(instance) && 'does not model tools',
    bypassesAgv(instance) && 'does not model machines that need no trip',
  ].filter(Boolean)
  if (reasons.length === 0) return
  throw new InputError([...reasons.map((reason) => `The paper's MIP ${reason}.`), INSTEAD])
}

/** Without a `horizon`, takes enough periods for a proof if it can, and else those of ATCH's plan. */
export function scopeOf(instance: Instance): Scope {
  const { periodLength = 1, horizon, loadMax = Infinity, now = 0, machines, jobs } = instance
  const firstPeriod = jobs.map((job) => periodLeavingAfter(readyAt(instance, job), periodLength))
  const available = machines.map(({ availableAt = 0 }) => Math.max(availableAt, now))
  const times = machines.map((_, machine) =>
    Float64Array.from(jobs.flatMap((job) => timeOn(instance, job, machine) ?? [])).sort(),
  )
  const positions = times.map((list) => Math.min(loadMax, mostStarts(list, periodLength)))
  const binaries = (periods: number): number =>
    sum(positions) * sum(firstPeriod.map((first) => Math.max(0, periods - first + 1)))

  // Once all is ready, a best plan waits only through full trips and through its last machine's work.
  const enough =
    Math.max(...firstPeriod, periodLeavingAfter(Math.max(...available), periodLength)) +
    Math.floor((jobs.length - 1) / loadMax) +
    Math.ceil(Math.max(...times.map(sum)) / periodLength)
  const costBeyond = (periods: number): number =>
    periods >= enough ? Infinity : leastCostWithAStartFrom(instance, periods * periodLength)

  if (horizon !== undefined) refuseOverfull(instance, horizon, firstPeriod)
  // A first look needs no plan, which on a very large instance takes seconds to make.
  const fewest = Math.max(...firstPeriod, Math.ceil(jobs.length / Math.min(loadMax, sum(positions))))
  refuseTooLarge(binaries(Math.min(enough, horizon ?? fewest)))
  const atch = atchPlan(instance)
  let periods = Math.min(enough, horizon ?? lastPeriodOf(atch.plan))
  refuseTooLarge(binaries(periods))
  for (let more = periods; horizon === undefined && binaries(more) <= BINARIES_OF_A_PROOF; more++) {
    if (costBeyond(more) < atch.cost) continue
    periods = more
    break
  }
  return { periodLength, periods, positions, firstPeriod, available, costBeyond: costBeyond(periods), atch }
}

function refuseTooLarge(binaries: number): void {
  if (binaries <= MOST_BINARIES) return
  const [count, limit] = [binaries, MOST_BINARIES].map(formatNumber)
  throw new InputError([
    `The paper's MIP is too large here: it needs ${count} binary variables or more, and the limit is ${limit}.`,
    INSTEAD,
  ])
}

export function lastPeriodOf(plan: Plan): number {
  return plan.reduce((last, { period }) => Math.max(last, period ?? 0), 0)
}

export function noPlanFits(horizon: number, reason: string): InputError {
  const periods = horizon === 1 ? '1 period' : `${horizon} periods`
  return new InputError([
    `No plan fits the horizon of ${periods}: ${reason}.`,
    'Lengthen the horizon, or use another method: only mip takes it as a limit.',
  ])
}

function refuseOverfull(
  { jobs, loadMax = Infinity }: Instance,
  horizon: number,
  firstPeriod: number[],
): void {
  const late = firstPeriod.findIndex((first) => first > horizon)
  if (late >= 0)
    throw noPlanFits(horizon, `job ${jobs[late].id} is not ready before period ${firstPeriod[late]}`)
  if (jobs.length > horizon * loadMax) {
    throw noPlanFits(horizon, `the AGV carries only ${horizon * loadMax} of the ${jobs.length} jobs by then`)
  }
}

function mostStarts(ascendingTimes: Float64Array, periodLength: number): number {
  let count = 0
  for (let start = 0; count < ascendingTimes.length && start <= periodLength + TIME_TOLERANCE;) {
    start += ascendingTimes[count++]
  }
  return count
}

function leastCostWithAStartFrom(instance: Instance, time: number): number {
  const alone = instance.jobs.map((job) => costAlone(instance, job))
  return sum(alone) + Math.min(...instance.jobs.map((job, at) => costAlone(instance, job, time) - alone[at]))
}
