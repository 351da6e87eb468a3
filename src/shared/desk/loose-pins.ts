import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { keepingPins, placePins } from '../model/pins'
import type { Plan } from '../model/plan'
import { withoutEmpty } from '../model/without-empty'
import type { Revision } from './news'
import { notesOf } from './progress-words'

/** No fact is refused: the pins that can no longer be kept are let go. Of two that clash, the earlier stays. */
export function withoutLostPins(instance: Instance, plan: Plan): Revision {
  const { machines, now = 0 } = instance
  const pinned = instance.jobs.filter(({ pin, progress }) => pin && !progress)
  const isPossible = ({ pin, times }: Job): boolean =>
    (times[machines.findIndex(({ id }) => id === pin!.machine)] ?? null) !== null &&
    (pin!.start ?? now) >= now - TIME_TOLERANCE
  const withOnly = (kept: Job[]): Instance => {
    const stay = new Set(kept)
    const jobs = instance.jobs.map((job) =>
      !job.pin || stay.has(job) ? job : withoutEmpty({ ...job, pin: undefined }),
    )
    return keepingPins({ ...instance, jobs }, plan)
  }
  const keepMost = (kept: Job[], more: Job[]): Job[] => {
    if (canBePlanned(withOnly([...kept, ...more]))) return [...kept, ...more]
    if (more.length <= 1) return kept
    const half = more.length >> 1
    return keepMost(keepMost(kept, more.slice(0, half)), more.slice(half))
  }

  const inTurn = pinned.filter(isPossible).sort((a, b) => (a.pin!.start ?? 0) - (b.pin!.start ?? 0))
  const kept = keepMost([], inTurn)
  const stay = new Set(kept)
  const lost = pinned.filter((job) => !stay.has(job)).map(({ id }) => id)
  return {
    instance: withOnly(kept),
    notes: notesOf([['Pins that can no longer be kept, and are let go', lost]]),
  }
}

export function canBePlanned(instance: Instance): boolean {
  try {
    placePins(instance)
    return true
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
