import { createClock, hasClosedHours } from '../model/calendar'
import { toClockTime } from '../model/clock-time'
import { InputError } from '../model/input-error'
import type { Instance, Machine, Progress } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { statedTime, timeWords } from '../model/time-words'
import type { Breakdown, Revision } from './news'

/** A job that has started by now, and is not done when its machine stops. */
export interface Hit {
  job: string
  /** When it would end without the breakdown. */
  end: number
}

export function jobHitBy(
  { machines, now = 0 }: Instance,
  progress: ReadonlyMap<string, Progress>,
  { machine: id, from }: Pick<Breakdown, 'machine' | 'from'>,
): Hit | undefined {
  const machine = machines.find((each) => each.id === id)
  if (!machine) return undefined
  for (const [job, fact] of progress) {
    if (fact.machine !== id || fact.start >= from - TIME_TOLERANCE) continue
    const end = fact.end ?? MachineTime.of(machine).endOfRest(now, fact.remaining!)
    if (end > from + TIME_TOLERANCE) return { job, end }
  }
  return undefined
}

/** Makes it downtime of its machine. */
export function addBreakdown(instance: Instance, breakdown: Breakdown, hit: Hit | undefined): Revision {
  const { machine: id, to, runningJob } = breakdown
  if (!instance.machines.some((machine) => machine.id === id))
    throw new InputError(`There is no machine ${id}.`)
  if (!(to > breakdown.from)) {
    throw new InputError(`The breakdown of ${id} must end after it begins, and take some working time.`)
  }
  const from = hit && runningJob === 'finish' ? hit.end : Math.max(0, breakdown.from)
  if (hit && from >= to) {
    throw new InputError(
      `Job ${hit.job} cannot finish before the breakdown of ${id} is over. Pause or stop the job, or end the breakdown later.`,
    )
  }
  const machines = instance.machines.map((machine) =>
    machine.id === id ? withDowntime(instance, machine, { ...breakdown, from }) : machine,
  )
  const down = `${id} is down from ${timeWords(instance).span({ start: from, end: to })}`
  const outcome = hit && {
    pause: `. Job ${hit.job} pauses, and then goes on`,
    restart: `. Job ${hit.job} is stopped, and planned again in full`,
    finish: `, after job ${hit.job} has finished`,
  }
  return { instance: { ...instance, machines }, notes: [`${down}${outcome?.[runningJob] ?? ''}.`] }
}

/** The windows keep their dates, even those in closed hours. */
function withDowntime({ calendar }: Instance, machine: Machine, { from, to, stated }: Breakdown): Machine {
  const down = { ...machine, downtime: [...(machine.downtime ?? []), { from, to }] }
  if (!calendar || !hasClosedHours(calendar)) return down
  const clock = createClock(calendar)
  const [{ downtime = [] }] = toClockTime({ calendar, machines: [machine], jobs: [] }).clockTime.machines
  const window = {
    from: statedTime(clock, from, 'start', stated?.from) - clock.start,
    to: statedTime(clock, to, 'end', stated?.to) - clock.start,
  }
  return { ...down, stated: { ...machine.stated, downtime: [...downtime, window] } }
}
