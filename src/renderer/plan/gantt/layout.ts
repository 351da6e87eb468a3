import type { Schedule } from '@shared/desk/schedule'
import { widthFor } from '../../ui'
import type { Frame } from './frame'
import type { Lanes } from './lanes'

/** What a plan's chart measures, whatever the window and the zoom. */
export interface Layout extends Pick<Frame, 'gutter' | 'axisBottom' | 'tripsTop' | 'lanesTop'> {
  /** The plan minutes that it spans. */
  span: number
}

const GUTTER = { least: 104, most: 260, besideName: 58 }
const FLAGS_HEIGHT = 15
const TRIPS_HEIGHT = 36

export function layoutOf({ instance, finish }: Schedule, lanes: Lanes): Layout {
  const { calendar, now = 0, periodLength, horizon = Infinity } = instance
  const names = lanes.all.map(({ name }) => name)
  const needed = widthFor(names, { size: 12, weight: 600 }) + GUTTER.besideName
  const span = 1.02 * Math.max(finish, now) || 60
  const axisBottom = calendar ? 38 : 22
  const hasFlags = now > 0 || horizon * (periodLength ?? Infinity) <= span
  const tripsTop = axisBottom + (hasFlags ? FLAGS_HEIGHT : 0)
  return {
    gutter: Math.max(GUTTER.least, Math.min(GUTTER.most, needed)),
    axisBottom,
    tripsTop,
    lanesTop: tripsTop + (periodLength === undefined ? 0 : TRIPS_HEIGHT),
    span,
  }
}
