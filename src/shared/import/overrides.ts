import { createClock } from '../model/calendar'
import { toClockTime, toPlanTime, withCalendar } from '../model/clock-time'
import { formatCount } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance } from '../model/instance'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import type { ImportOptions, ImportResult } from './options'
import { nowInMinutes } from './read/now'

/** An instance file needs no interpreting: only the options apply to it. */
export function overridden(
  file: Instance,
  { periodLength, loadMax, start, now, machines }: ImportOptions,
  notices: string[] = [],
): ImportResult {
  if (machines !== undefined && machines !== file.machines.length)
    throw new InputError(
      `The file has ${formatCount(file.machines.length, 'machine')}, not ${machines}. Leave out --machines.`,
    )
  let instance = start === undefined ? file : withCalendar(file, { ...file.calendar, start })
  if (now !== undefined) {
    const minutes = nowInMinutes(now, instance.calendar && createClock(instance.calendar).start)
    instance = toPlanTime({ clockTime: { ...toClockTime(instance).clockTime, now: minutes } })
  }
  if ((periodLength ?? loadMax) !== undefined)
    instance = { ...instance, ...withoutEmpty({ periodLength, loadMax }) }
  return { instance: validateInstance(instance), mapping: {}, notices }
}
