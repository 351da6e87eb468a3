import { createClock, type Edge } from './calendar'
import type { Instance } from './instance'
import { formatWallClock } from './wall-clock'

const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 2 })
const percents = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 3 })

/** `1,273.93` */
export function formatNumber(value: number): string {
  return numbers.format(value)
}

/** `0.42%` for 0.0042 */
export function formatPercent(share: number): string {
  return percents.format(share)
}

/** `45 min`, `2 h` or `26 h 30 min` */
export function formatDuration(minutes: number): string {
  if (Math.abs(minutes) < 60) return `${formatNumber(minutes)} min`
  const whole = Math.round(Math.abs(minutes))
  const hours = `${minutes < 0 ? '−' : ''}${formatNumber(Math.floor(whole / 60))} h`
  return whole % 60 === 0 ? hours : `${hours} ${whole % 60} min`
}

/** `1 job`, `1,200 jobs` */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

export type MomentFormat = (planMinutes: number, edge: Edge) => string

/** Writes plan minutes as dates and times where the instance has a calendar, and as minutes otherwise. */
export function momentFormat({ calendar }: Pick<Instance, 'calendar'>): MomentFormat {
  if (!calendar) return (minutes) => formatNumber(minutes)
  const clock = createClock(calendar)
  return (minutes, edge) => formatWallClock(clock.toWallClock(minutes, edge))
}
