import { formatCount, formatDuration, formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { DatedHours, Instance } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import { removeMachine, setPeriodLength } from '../project/edits'
import { hasOwnHours, passHoursOn, withHours } from '../project/hours-edits'
import { changeTool } from '../project/tool-edits'

export type Change =
  | { kind: 'none' }
  | { kind: 'loadMax' | 'periodLength'; value: number }
  /** The new machine is as fast as `machine`. */
  | { kind: 'add-machine' | 'remove-machine'; machine: string }
  | { kind: 'add-tool'; tool: string }
  | { kind: 'overtime'; hours: DatedHours }

/** The changed data, still to be checked. Throws an `InputError` for a change that cannot be made. */
export function applyChange(instance: Instance, change: Change): Instance {
  switch (change.kind) {
    case 'none':
      return instance
    case 'loadMax':
      return { ...instance, loadMax: change.value }
    case 'periodLength':
      return withPeriodLength(instance, change.value)
    case 'add-machine':
      return withTwinOf(instance, change.machine)
    case 'remove-machine':
      return withoutMachine(instance, change.machine)
    case 'add-tool': {
      const count = instance.tools?.find(({ id }) => id === change.tool)?.count ?? 1
      return changeTool(instance, change.tool, { count: count + 1 })
    }
    case 'overtime':
      return withHours(instance, { overtime: [...(instance.calendar?.overtime ?? []), change.hours] })
  }
}

export function describeChange(change: Change): string {
  switch (change.kind) {
    case 'none':
      return 'No change'
    case 'loadMax':
      return `AGV carries ${formatCount(change.value, 'job')}`
    case 'periodLength':
      return `AGV every ${formatDuration(change.value)}`
    case 'add-machine':
      return `Another ${change.machine}`
    case 'remove-machine':
      return `Without ${change.machine}`
    case 'add-tool':
      return `One more ${change.tool}`
    case 'overtime':
      return `Overtime on ${change.hours.machines?.join(', ') ?? 'all machines'}`
  }
}

/** Whether every plan under `b` also works under `a`, for two changes that answer one question. */
export function givesMore({ loadMax = Infinity }: Instance, a: Change, b: Change): boolean {
  const capacityOf = (change: Change): number => (change.kind === 'loadMax' ? change.value : loadMax)
  const rankOf = (change: Change): number => {
    if (change.kind === 'overtime') return change.hours.machines ? 1 : 2
    return { none: 0, loadMax: 0, periodLength: NaN, 'add-machine': 1, 'add-tool': 1, 'remove-machine': -1 }[
      change.kind
    ]
  }
  return capacityOf(a) > capacityOf(b) || rankOf(a) > rankOf(b)
}

/** The horizon keeps its length in time. */
function withPeriodLength(instance: Instance, periodLength: number): Instance {
  const { horizon, periodLength: before = periodLength } = instance
  return {
    ...setPeriodLength(instance, periodLength),
    horizon: horizon && Math.ceil((horizon * before) / periodLength),
  }
}

/** The twin has the same times, changeovers and working hours. It is free from the start and has no downtime. */
function withTwinOf(instance: Instance, original: string): Instance {
  const { machines, changeovers, calendar } = instance
  const index = indexOf(instance, original)
  const { initialFamily, agv, breaks } = machines[index]
  let copy = 2
  while (machines.some(({ id }) => id === `${original} (${copy})`)) copy++
  const id = `${original} (${copy})`
  return {
    ...instance,
    calendar: hasOwnHours(instance, original) ? passHoursOn(calendar!, original, [original, id]) : calendar,
    machines: [...machines, withoutEmpty({ id, initialFamily, agv, breaks })],
    jobs: instance.jobs.map((job) => ({ ...job, times: [...job.times, job.times[index]] })),
    changeovers: changeovers?.flatMap((row) =>
      row.machine === original ? [row, { ...row, machine: id }] : [row],
    ),
  }
}

/** A machine that has worked already stays for the record, and gets no more jobs. */
function withoutMachine(instance: Instance, id: string): Instance {
  const { machines, jobs } = instance
  const index = indexOf(instance, id)
  if (machines.length === 1) throw new InputError(`${id} is the only machine.`)
  const waiting = jobs.filter(({ progress }) => !progress)
  const stranded = waiting.filter(({ times }) =>
    times.every((time, machine) => time === null || machine === index),
  )
  if (stranded.length > 0)
    throw new InputError(`No other machine can run ${formatList(stranded.map((job) => job.id))}.`)
  const pinned = waiting.filter(({ pin }) => pin?.machine === id)
  if (pinned.length > 0)
    throw new InputError(`Jobs are pinned to it: ${formatList(pinned.map((job) => job.id))}.`)
  if (!jobs.some(({ progress }) => progress?.machine === id)) return removeMachine(instance, id)
  return {
    ...instance,
    jobs: jobs.map((job) => (job.progress ? job : { ...job, times: job.times.with(index, null) })),
  }
}

function indexOf({ machines }: Instance, id: string): number {
  const index = machines.findIndex((machine) => machine.id === id)
  if (index < 0) throw new InputError(`There is no machine ${id}.`)
  return index
}
