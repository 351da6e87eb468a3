import { createClock } from '@shared/model/calendar'
import type { Instance } from '@shared/model/instance'
import { presentWallClock } from '@shared/model/wall-clock'

/** The computer's time, if the plan is under way by it; otherwise the earliest time for a replan. */
export function presentMoment({ calendar, now = 0 }: Instance, finish: number): number {
  if (!calendar) return now
  const minutes = createClock(calendar).toPlan(presentWallClock())
  return minutes >= now && minutes <= finish ? minutes : now
}
