import type { Instance, Pin } from '../model/instance'
import { keepingPins } from '../model/pins'
import type { PlannedJob } from '../model/plan'
import { withoutEmpty } from '../model/without-empty'
import type { Schedule } from './schedule'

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

/** Pins a row of the plan. The plan itself proves that the pin can be kept, so it is never refused. */
export function withPin(
  { instance, plan }: Pick<Schedule, 'instance' | 'plan'>,
  row: PlannedJob,
  kind: PinKind,
): Instance {
  const jobs = instance.jobs.map((job) =>
    job.id === row.job ? withoutEmpty({ ...job, pin: pinAt(row, kind) }) : job,
  )
  return keepingPins({ ...instance, jobs }, plan)
}
