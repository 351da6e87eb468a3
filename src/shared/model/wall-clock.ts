/**
 * Wall-clock time in no time zone, as minutes since 1970-01-01 00:00. Every day has 1,440 of them,
 * so a plan reads the same on every computer and across a clock change.
 */
export type WallClock = number

export const MINUTES_PER_DAY = 1440
export const MS_PER_MINUTE = 60_000

/** Reads `2027-03-26`, `2027-03-26 06:00` or `2027-03-26T06:00:30`; null for anything else. */
export function parseWallClock(text: string): WallClock | null {
  const match = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/.exec(text.trim())
  if (!match) return null
  const [, day, hour = '0', minute = '00', second = '00'] = match
  const iso = `${day}T${hour.padStart(2, '0')}:${minute}:${second}.000Z`
  const date = new Date(iso)
  // Date rolls 30 February over into March.
  return Number.isNaN(date.getTime()) || date.toISOString() !== iso ? null : date.getTime() / MS_PER_MINUTE
}

/** Writes `2027-03-26 06:00`, to the nearest minute. */
export function formatWallClock(time: WallClock): string {
  const date = new Date(Math.round(time) * MS_PER_MINUTE)
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, -8).replace('T', ' ')
}

/** Minutes since midnight of `06:00` or `24:00`; null for anything else. */
export function parseTimeOfDay(text: string): number | null {
  const match = /^(\d\d?):([0-5]\d)$/.exec(text.trim())
  const minutes = match ? Number(match[1]) * 60 + Number(match[2]) : Infinity
  return minutes <= MINUTES_PER_DAY ? minutes : null
}

/** 1 for Monday to 7 for Sunday, of a day counted from 1970-01-01, which was a Thursday. */
export function weekdayOf(day: number): number {
  return ((((day + 3) % 7) + 7) % 7) + 1
}

/** The day, counted from 1970-01-01. */
export function dayOf(time: WallClock): number {
  return Math.floor(time / MINUTES_PER_DAY)
}

/** What this computer's clock shows, to the minute. */
export function presentWallClock(): WallClock {
  const date = new Date()
  return Math.floor(date.getTime() / MS_PER_MINUTE) - date.getTimezoneOffset()
}
