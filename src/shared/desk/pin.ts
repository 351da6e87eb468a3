import type { Instance, Pin } from '../model/instance'
import type { PlannedJob } from '../model/plan'
import { withoutEmpty } from '../model/without-empty'

export type PinKind = 'none' | 'machine' | 'start'

export function pinKindOf(pin: Pin | undefined): PinKind {
  if (!pin) return 'none'
  return pin.start === undefined ? 'machine' : 'start'
}

/** The pin that holds a job where the plan has it. */
export function pinAt({ machine, start, period }: PlannedJob, kind: PinKind): Pin | undefined {
  if (kind === 'none') return undefined
  return kind === 'machine' ? { machine } : withoutEmpty({ machine, start, period: period ?? undefined })
}

export function withPin(instance: Instance, row: PlannedJob, kind: PinKind): Instance {
  const jobs = instance.jobs.map((job) =>
    job.id === row.job ? withoutEmpty({ ...job, pin: pinAt(row, kind) }) : job,
  )
  return { ...instance, jobs }
}
