import { ChangeoverMatrix, type NumberedRows } from '../model/changeovers'
import type { Changeover, Instance, Job } from '../model/instance'

/**
 * An instance on its way to another thread or process. Copying a million small objects takes seconds, so its two
 * large tables travel as arrays of numbers.
 */
export interface Parcel {
  /** Without changeovers, and with no times in its jobs. */
  rest: Instance
  /** The jobs' times, one job after another. */
  times: Float32Array | Float64Array
  timeCounts: Int32Array
  changeovers?: NumberedRows
}

/** A task or a request, with its instance as a parcel. */
export type Packed<Message> = Omit<Message, 'instance'> & { instance: Parcel }

/** No valid time, and so free to stand for null. */
const CANNOT_RUN = -Infinity

export function pack({ changeovers, ...instance }: Instance): Parcel {
  const { jobs } = instance
  return {
    rest: { ...instance, jobs: jobs.map((job) => ({ ...job, times: [] })) },
    times: packTimes(jobs),
    timeCounts: Int32Array.from(jobs, ({ times }) => times.length),
    changeovers: changeovers && ChangeoverMatrix.of(changeovers).rows,
  }
}

export function unpack({ rest, times, timeCounts, changeovers }: Parcel): Instance {
  let at = 0
  const jobs = rest.jobs.map((job, index) => {
    const own = new Array<number | null>(timeCounts[index])
    for (let machine = 0; machine < own.length; machine++, at++) {
      own[machine] = times[at] === CANNOT_RUN ? null : compact(times[at])
    }
    return { ...job, times: own }
  })
  return { ...rest, jobs, ...(changeovers && { changeovers: unpackChangeovers(changeovers) }) }
}

/** In half the bytes, where that loses nothing. */
function packTimes(jobs: Job[]): Parcel['times'] {
  const count = jobs.reduce((sum, { times }) => sum + times.length, 0)
  return filled(new Float32Array(count), jobs) ?? filled(new Float64Array(count), jobs)!
}

/** Null if the array cannot hold some time exactly. */
function filled(packed: Parcel['times'], jobs: Job[]): Parcel['times'] | null {
  let at = 0
  for (const { times } of jobs) {
    for (let machine = 0; machine < times.length; machine++, at++) {
      const time = times[machine] ?? CANNOT_RUN
      packed[at] = time
      if (packed[at] !== time && !Number.isNaN(time)) return null
    }
  }
  return packed
}

function unpackChangeovers(rows: NumberedRows): Changeover[] {
  const { families, machines, numbers, minutes } = rows
  const changeovers = new Array<Changeover>(minutes.length)
  for (let at = 0; at < changeovers.length; at++) {
    const machine = numbers[3 * at + 2]
    const row = {
      from: families[numbers[3 * at] - 1],
      to: families[numbers[3 * at + 1] - 1],
      minutes: compact(minutes[at]),
    }
    changeovers[at] = machine === 0 ? row : { ...row, machine: machines[machine - 1] }
  }
  ChangeoverMatrix.of(changeovers, rows)
  return changeovers
}

/** The engine keeps a small integer in place, and gives any other number an object of its own. */
function compact(value: number): number {
  return value === (value | 0) ? value | 0 : value
}
