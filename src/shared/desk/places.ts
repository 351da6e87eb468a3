import { isTied } from '../model/features'
import type { Job } from '../model/instance'
import { readyAfterSteps } from '../model/steps'
import { othersOn, type Place } from './queues'
import type { Schedule } from './schedule'

/** About how many rows may be timed to try one job's places, so that the answer comes at once. */
const EFFORT = 60_000
const FEWEST_PLACES = 4

export interface Chance extends Place {
  /** The job's end there if it needed no changeover and nothing else held it. */
  end: number
}

/** The places at which a job may end by `latest`, the soonest first: all in a small shop, an even choice in a large one. */
export function placesFor(schedule: Schedule, job: Job, latest = Infinity): Chance[] {
  const { instance, sequences, jobs } = schedule
  const ready = Math.max(
    instance.now ?? 0,
    readyAfterSteps(job, (id) => jobs.get(id)?.row.end),
  )
  const chances = sequences.flatMap((_, machineIndex) => {
    const time = job.times[machineIndex]
    if (time === null) return []
    const others = othersOn(schedule, machineIndex, job)
    return [undefined, ...others].flatMap((previous, position): Chance[] => {
      const end = Math.max(ready, previous?.row.end ?? 0) + time
      const isPast = (others[position]?.row.end ?? Infinity) <= ready || others[position]?.job.progress
      return isPast || end > latest ? [] : [{ machineIndex, position, end }]
    })
  })
  const rowsPerTrial = isTied(instance) ? jobs.size : (2 * jobs.size) / sequences.length
  const stride = Math.ceil(chances.length / Math.max(FEWEST_PLACES, EFFORT / Math.max(1, rowsPerTrial)))
  return chances.sort((a, b) => a.end - b.end).filter((_, at) => at % stride === 0)
}
