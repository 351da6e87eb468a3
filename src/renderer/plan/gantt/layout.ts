import type { Schedule } from '@shared/desk/schedule'
import { widthFor } from '../../ui'
import type { Frame } from './frame'
import type { Lanes } from './lanes'

/** What a plan's chart measures, whatever the window and the zoom. */
export interface Layout extends Pick<Frame, 'gutter' | 'axisBottom' | 'tripsTop' | 'lanesTop'> {
  /** The plan minute at which it begins, and the minutes that it spans from there. */
  begin: number
  span: number
}

const GUTTER = { least: 104, most: 260, besideName: 58 }
/** A share of the plan's length. */
const MARGIN = 0.02
const FLAGS_HEIGHT = 15
const TRIPS_HEIGHT = 36

export function layoutOf({ instance, jobs, finish }: Schedule, lanes: Lanes): Layout {
  const { calendar, now = 0, periodLength, horizon = Infinity } = instance
  const names = lanes.all.map(({ name }) => name)
  const needed = widthFor(names, { size: 12, weight: 600 }) + GUTTER.besideName
  const end = Math.max(finish, now)
  // The days whose finished jobs were left behind are empty.
  const first = Math.min(now, jobs.values().next().value?.row.start ?? 0)
  const begin = Math.max(0, first - MARGIN * (end - first))
  const span = (1 + MARGIN) * (end - begin) || 60
  const axisBottom = calendar ? 38 : 22
  const hasFlags = now > 0 || horizon * (periodLength ?? Infinity) <= begin + span
  const tripsTop = axisBottom + (hasFlags ? FLAGS_HEIGHT : 0)
  return {
    gutter: Math.max(GUTTER.least, Math.min(GUTTER.most, needed)),
    axisBottom,
    tripsTop,
    lanesTop: tripsTop + (periodLength === undefined ? 0 : TRIPS_HEIGHT),
    begin,
    span,
  }
}
