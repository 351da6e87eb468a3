import { withBreaks } from '../model/breaks'
import type { Instance } from '../model/instance'
import { keepingPins } from '../model/pins'
import type { Plan } from '../model/plan'
import { validateInstance } from '../model/validate'

/**
 * Completes edited data, or throws an `InputError` that says why it has no plan. Pins that the `shown` plan
 * keeps are never refused.
 */
export function settleEdit(edited: Instance, shown: Plan | null = null): Instance {
  const hasPinnedStarts = edited.jobs.some(({ pin }) => pin?.start !== undefined)
  if (!shown || !(hasPinnedStarts || edited.leadIn)) return validateInstance(withBreaks(edited))
  // Pins can be placed only in data that makes sense.
  validateInstance({
    ...edited,
    jobs: edited.jobs.map((job) => (job.pin ? { ...job, pin: { machine: job.pin.machine } } : job)),
  })
  return validateInstance(keepingPins(withBreaks(edited), shown))
}
