import type { Changeover, Instance } from '../model/instance'

/**
 * An instance on its way to another thread or process. Copying a million small objects takes seconds, so its two
 * large tables travel as arrays of numbers.
 */
export interface Parcel {
  /** Without changeovers, and with no times in its jobs. */
  rest: Instance
  /** The jobs' times, one job after another. */
  times: Float64Array
  timeCounts: Int32Array
  changeovers?: PackedChangeovers
}

/** A task or a request, with its instance as a parcel. */
export type Packed<Message> = Omit<Message, 'instance'> & { instance: Parcel }

interface PackedChangeovers {
  names: string[]
  /** Three places in `names` for each row: from, to, and the machine or `NONE`. */
  places: Int32Array
  minutes: Float64Array
}

const NONE = -1
/** No valid time, and so free to stand for null. */
const CANNOT_RUN = -Infinity

export function pack({ changeovers, ...instance }: Instance): Parcel {
  const timeCounts = Int32Array.from(instance.jobs, (job) => job.times.length)
  const times = new Float64Array(timeCounts.reduce((sum, count) => sum + count, 0))
  let at = 0
  for (const job of instance.jobs) for (const time of job.times) times[at++] = time ?? CANNOT_RUN
  const jobs = instance.jobs.map((job) => ({ ...job, times: [] }))
  return {
    rest: { ...instance, jobs },
    times,
    timeCounts,
    changeovers: changeovers && packChangeovers(changeovers),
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

function packChangeovers(rows: Changeover[]): PackedChangeovers {
  const known = new Map<string, number>()
  const placeOf = (name: string): number => known.get(name) ?? known.set(name, known.size).size - 1
  const places = new Int32Array(3 * rows.length)
  const minutes = new Float64Array(rows.length)
  rows.forEach((row, at) => {
    places[3 * at] = placeOf(row.from)
    places[3 * at + 1] = placeOf(row.to)
    places[3 * at + 2] = row.machine === undefined ? NONE : placeOf(row.machine)
    minutes[at] = row.minutes
  })
  return { names: [...known.keys()], places, minutes }
}

function unpackChangeovers({ names, places, minutes }: PackedChangeovers): Changeover[] {
  const rows = new Array<Changeover>(minutes.length)
  for (let at = 0; at < rows.length; at++) {
    const row = { from: names[places[3 * at]], to: names[places[3 * at + 1]], minutes: compact(minutes[at]) }
    rows[at] = places[3 * at + 2] === NONE ? row : { ...row, machine: names[places[3 * at + 2]] }
  }
  return rows
}

/** The engine keeps a small integer in place, and gives any other number an object of its own. */
function compact(value: number): number {
  return value === (value | 0) ? value | 0 : value
}
