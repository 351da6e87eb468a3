import { InputError } from '../../model/input-error'
import { formatWallClock, parseWallClock, type WallClock } from '../../model/wall-clock'

/** The option `now` in clock minutes from the plan's start, or throws an `InputError`. */
export function nowInMinutes(now: string | number, start: WallClock | undefined): number {
  const time = typeof now === 'string' ? parseWallClock(now) : null
  if (time !== null && start === undefined)
    throw new InputError('The plan has no dates, so give --now in minutes, or the start with --start.')
  const minutes = time === null ? Number(String(now).trim() || NaN) : time - start!
  if (!Number.isFinite(minutes))
    throw new InputError(`Now, "${now}", is neither minutes nor a date such as 2027-03-27 10:00.`)
  if (minutes < 0)
    throw new InputError(
      `Now, ${now}, lies before the plan's start${start === undefined ? '' : `, ${formatWallClock(start)}`}.`,
    )
  return minutes
}
