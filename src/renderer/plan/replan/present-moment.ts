import type { News } from '@shared/desk/news'
import { createClock } from '@shared/model/calendar'
import type { Instance } from '@shared/model/instance'
import { presentWallClock } from '@shared/model/wall-clock'

export type Moment = Pick<News, 'now' | 'stated'>

/** The computer's time, if the plan is under way by it; otherwise the earliest time for a replan. */
export function presentMoment({ calendar, now = 0, stated }: Instance, finish: number): Moment {
  if (!calendar) return { now }
  const [clock, time] = [createClock(calendar), presentWallClock()]
  const minutes = clock.toPlan(time)
  const isUnderWay = time >= clock.start && minutes >= now && minutes <= finish
  return isUnderWay ? { now: minutes, stated: { now: time - clock.start } } : { now, stated }
}
