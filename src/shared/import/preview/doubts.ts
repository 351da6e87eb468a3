/** What can be planned as it was read, and yet is more often a wrong unit, date or column than the truth. */
import { formatList, formatNumber } from '../../model/format'
import type { Instance, Job } from '../../model/instance'
import { timeWords } from '../../model/time-words'
import { MINUTES_PER_DAY } from '../../model/wall-clock'
import { lengthOf } from './worked-job'
import { leastMinutes, type Workload } from './workload'

/** A busy shop is behind by days. A wrong unit is out by a factor of 24 or 60. */
const MOST_LOAD = 4
const LEAST_LOAD = 0.02
const OUTLIER = 100
const YEAR = 365 * MINUTES_PER_DAY
/** In a shorter list, shares and medians tell nothing. */
const MANY = 8

export function doubtsAbout(workload: Workload, instance: Instance): string[] {
  return [loadDoubt, overdueDoubt, farDoubt, releaseDoubt, lengthDoubt, idleDoubt].flatMap(
    (doubt) => doubt(workload, instance) || [],
  )
}

type Doubt = string | false

function loadDoubt({ open, dated, overdue, work, available }: Workload): Doubt {
  if (available === 0 || overdue.length * 2 > dated.length || dated.length === 0) return false
  const advice = 'Check the units of the times and due dates, and whether the times are per piece.'
  if (work > MOST_LOAD * available)
    return `The work is ${formatNumber(Math.round(work / available))} times what fits before the last due date. ${advice}`
  return (
    open.length >= MANY &&
    work < LEAST_LOAD * available &&
    `The machines would stand idle nearly all the time. ${advice}`
  )
}

function overdueDoubt({ dated, overdue }: Workload): Doubt {
  return (
    overdue.length * 2 > dated.length &&
    `${formatNumber(overdue.length)} of ${formatNumber(dated.length)} due dates have passed. Check the plan's start and the order of day and month.`
  )
}

function farDoubt({ dated }: Workload, instance: Instance): Doubt {
  const far = dated.filter(({ due, stated }) => Math.abs(stated?.due ?? due) > YEAR)
  return (
    far.length > 0 &&
    `Due more than a year from the plan's start: ${idsOf(far)} (${timeWords(instance).due(far[0])}).`
  )
}

function releaseDoubt({ dated }: Workload, { now = 0 }: Instance): Doubt {
  const early = dated.filter(({ due, release }) => release > now && due < release)
  return early.length > 0 && `Due before their release: ${idsOf(early)}.`
}

function lengthDoubt({ open }: Workload): Doubt {
  const usual = open.map(leastMinutes).sort((a, b) => a - b)[(open.length - 1) >> 1]
  const long = open.filter((job) => leastMinutes(job) > Math.max(OUTLIER * usual, MINUTES_PER_DAY))
  return (
    long.length > 0 &&
    `Far longer than the usual ${lengthOf(usual)}: ${idsOf(long)} (${lengthOf(leastMinutes(long[0]))}).`
  )
}

function idleDoubt(_: Workload, { jobs, machines }: Instance): Doubt {
  const idle = machines.filter((_, at) => jobs.every(({ times }) => times[at] === null))
  return jobs.length >= MANY && idle.length > 0 && `No job can run on ${idsOf(idle)}.`
}

function idsOf(items: Pick<Job, 'id'>[]): string {
  return formatList(
    items.map(({ id }) => id),
    3,
  )
}
