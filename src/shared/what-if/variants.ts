import { formatCount, formatDuration, formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'

export type Change =
  | { kind: 'none' }
  | { kind: 'loadMax' | 'periodLength'; value: number }
  /** The new machine is as fast as `machine`. */
  | { kind: 'add-machine' | 'remove-machine'; machine: string }

/** The changed instance, or an `InputError` that says why it has no plan. */
export function applyChange(instance: Instance, change: Change): Instance {
  switch (change.kind) {
    case 'none':
      return instance
    case 'loadMax':
      return validateInstance({ ...instance, loadMax: change.value })
    case 'periodLength':
      return validateInstance(withPeriodLength(instance, change.value))
    case 'add-machine':
      return validateInstance(withTwinOf(instance, change.machine))
    case 'remove-machine':
      return validateInstance(withoutMachine(instance, change.machine))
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
  }
}

/** The horizon keeps its length in time, and a pin keeps its start but not its period's number. */
function withPeriodLength(instance: Instance, periodLength: number): Instance {
  const { horizon, periodLength: before = periodLength } = instance
  const jobs = instance.jobs.map((job): Job =>
    job.pin ? { ...job, pin: withoutEmpty({ ...job.pin, period: undefined }) } : job,
  )
  return { ...instance, jobs, periodLength, horizon: horizon && Math.ceil((horizon * before) / periodLength) }
}

/** The twin has the same times and changeovers. It is free from the start and has no downtime. */
function withTwinOf(instance: Instance, original: string): Instance {
  const { machines, changeovers } = instance
  const index = indexOf(instance, original)
  let copy = 2
  while (machines.some(({ id }) => id === `${original} (${copy})`)) copy++
  const id = `${original} (${copy})`
  return {
    ...instance,
    machines: [...machines, withoutEmpty({ id, initialFamily: machines[index].initialFamily })],
    jobs: instance.jobs.map((job) => ({ ...job, times: [...job.times, job.times[index]] })),
    changeovers: changeovers?.flatMap((row) =>
      row.machine === original ? [row, { ...row, machine: id }] : [row],
    ),
  }
}

function withoutMachine(instance: Instance, id: string): Instance {
  const index = indexOf(instance, id)
  if (instance.machines.length === 1) throw new InputError(`${id} is the only machine.`)
  const others = <T>(list: T[]): T[] => list.filter((_, machine) => machine !== index)
  const jobs = instance.jobs.map((job) => ({ ...job, times: others(job.times) }))

  const stranded = jobs.filter(({ times }) => times.every((time) => time === null))
  if (stranded.length > 0)
    throw new InputError(`No other machine can run ${formatList(stranded.map((job) => job.id))}.`)
  const pinned = jobs.filter(({ pin }) => pin?.machine === id)
  if (pinned.length > 0)
    throw new InputError(`Jobs are pinned to it: ${formatList(pinned.map((job) => job.id))}.`)
  return {
    ...instance,
    machines: others(instance.machines),
    jobs,
    changeovers: instance.changeovers?.filter(({ machine }) => machine !== id),
  }
}

function indexOf({ machines }: Instance, id: string): number {
  const index = machines.findIndex((machine) => machine.id === id)
  if (index < 0) throw new InputError(`There is no machine ${id}.`)
  return index
}
