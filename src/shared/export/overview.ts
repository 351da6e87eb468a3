import { evaluatePlan } from '../model/evaluate'
import { formatPercent } from '../model/format'
import { provenGap, type Result } from '../model/result'
import { deliveryOf, momentHeader } from './lists'
import type { Entry, Schedule } from './schedule'
import { tableOf, type Table, type Value } from './table'

export type Fact = [label: string, value: Value]

export function titleOf({ instance }: Schedule): string {
  return instance.name?.trim() || 'Production plan'
}

/** How good the plan is. */
export function keyFigures(schedule: Schedule, { plan }: Result): Fact[] {
  const { cost, lateJobs, longestDelay, finish } = evaluatePlan(schedule.instance, plan)
  return [
    ['Total weighted tardiness', cost],
    ['Jobs', plan.length],
    ['Late jobs', lateJobs],
    ['Longest delay (min)', longestDelay],
    [momentHeader(schedule, 'Finish'), schedule.momentAt(finish, 'end')],
  ]
}

/** What the plan was made from, and how. */
export function circumstances({ instance, momentAt }: Schedule, result: Result): Fact[] {
  const facts: Fact[] = [
    ['Plan start', instance.calendar && momentAt(0, 'start')],
    ['Period length (min)', instance.periodLength],
    ['AGV capacity', instance.periodLength && instance.loadMax],
    ['Method', result.method],
    ['Seed', String(result.seed)],
    ['Lower bound', result.lowerBound ?? undefined],
    ['Quality', qualityOf(result)],
  ]
  return facts.filter(([, value]) => value !== undefined)
}

export function machineTotals(schedule: Schedule): Table {
  const finishOf = (entries: Entry[]): Value => {
    const last = entries.at(-1)
    return last && schedule.momentAt(last.planned.end, 'end')
  }
  return tableOf(
    [
      { header: 'Machine', value: ({ id }) => id },
      { header: 'Jobs', value: ({ entries }) => entries.length },
      { header: 'Late jobs', value: ({ entries }) => sum(entries, ({ delay }) => (delay > 0 ? 1 : 0)) },
      { header: 'Cost', value: ({ entries }) => sum(entries, ({ job, delay }) => job.weight * delay) },
      {
        header: 'Busy (min)',
        value: ({ entries }) => sum(entries, ({ planned }) => planned.end - planned.start),
      },
      { header: momentHeader(schedule, 'Finish'), value: ({ entries }) => finishOf(entries) },
    ],
    schedule.machines,
  )
}

/** A row for each trip of the AGV, with its jobs by machine in one cell. */
export function tripTotals(schedule: Schedule): Table {
  const { loadMax } = schedule.instance
  return tableOf(
    [
      { header: 'Period', value: ({ period }) => period },
      { header: momentHeader(schedule, 'Delivery'), value: ({ period }) => deliveryOf(schedule, period) },
      { header: 'Load', value: ({ entries }) => `${entries.length}${loadMax ? ` of ${loadMax}` : ''}` },
      { header: 'Jobs by machine', value: ({ entries }) => byMachine(entries) },
    ],
    schedule.trips,
  )
}

function byMachine(entries: Entry[]): string {
  const parts = entries.map(({ planned: { job, machine } }, index) =>
    machine === entries[index - 1]?.planned.machine ? `, ${job}` : `\n${machine}: ${job}`,
  )
  return parts.join('').slice(1)
}

function qualityOf({ status, totalWeightedTardiness, lowerBound }: Result): string | undefined {
  if (status === 'optimal') return 'Proven optimal'
  if (!lowerBound) return undefined
  return `At most ${formatPercent(provenGap(totalWeightedTardiness, lowerBound))} could be saved`
}

function sum(entries: Entry[], of: (entry: Entry) => number): number {
  return entries.reduce((total, entry) => total + of(entry), 0)
}
