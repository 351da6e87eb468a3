/** Which rules a shop uses. What it does not use, it neither sees nor pays for. */
import type { Instance } from './instance'
import { machinesWithOwnHours } from './working-hours'

export function usesDueDates({ jobs }: Instance): boolean {
  return jobs.some(({ due }) => due !== undefined)
}

export function usesWeights({ jobs }: Instance): boolean {
  return jobs.some(({ weight }) => weight !== 1)
}

export function usesBreaks({ machines }: Instance): boolean {
  return machines.some(({ breaks }) => breaks?.length)
}

/** Whether the calendar says more than one week for all and its holidays. */
export function usesOwnHours({ calendar }: Instance): boolean {
  if (!calendar) return false
  return [machinesWithOwnHours(calendar), calendar.overtime, calendar.closures].some((list) => list?.length)
}

export function usesTools({ jobs }: Instance): boolean {
  return jobs.some(({ tools }) => tools?.length)
}

export function usesSteps({ jobs }: Instance): boolean {
  return jobs.some(({ after }) => after?.length)
}

export function usesProgress({ jobs }: Instance): boolean {
  return jobs.some(({ progress }) => progress)
}

/** Whether there is an AGV, and a machine that it does not serve. */
export function bypassesAgv({ periodLength, machines }: Instance): boolean {
  return periodLength !== undefined && machines.some(({ agv }) => agv === false)
}

/** Whether rule 11 or 12 applies. A machine's times then no longer follow from its own sequence and trips. */
export function isTied(instance: Instance): boolean {
  return usesSteps(instance) || usesTools(instance) || bypassesAgv(instance)
}
