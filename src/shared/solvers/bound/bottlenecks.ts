import type { Instance } from '../../model/instance'
import { mergeIntervals } from '../../model/intervals'
import { MachineTime } from '../../model/machine-time'
import { isServed, periodOfStart } from '../../model/periods'
import { sum } from '../../model/sums'
import type { Chains, Link } from './chains'
import { leastChangeoverTime } from './least-changeovers'

/** Of the sets of machines that jobs can run on, only the most common are tried. */
const MOST_GROUPS = 64
const HALVINGS = 50

/** Some jobs: none starts before `start`, and each one's end is followed by at least `tail`. */
interface Load {
  start: number
  minutes: number
  count: number
  tail: number
}

/** What several jobs all need, and the earliest moment by which it can have served a load of them. */
interface Bottleneck {
  links: Link[]
  /** Quick, and never above `end`. */
  roughEnd(load: Load): number
  end?(load: Load): number
}

/** The least that the greatest `end + tail` can be, by the busiest group of machines, tool or the AGV. */
export function bottleneckBound(instance: Instance, chains: Chains, tails: Map<string, number>): number {
  const links = [...chains.values()].filter(({ job }) => tails.get(job.id)! > -Infinity)
  const tailOf = ({ job }: Link): number => tails.get(job.id)!
  let bound = -Infinity
  for (const { links: users, roughEnd, end = roughEnd } of bottlenecksOf(instance, links)) {
    if (users.length === 0) continue
    const lateFirst = users.toSorted((a, b) => b.start - a.start)
    const urgentFirst = users.toSorted((a, b) => tailOf(b) - tailOf(a))
    for (const loads of [growing(lateFirst, tailOf), growing(urgentFirst, tailOf)]) {
      const worst = loads.reduce((a, b) => (roughEnd(b) + b.tail > roughEnd(a) + a.tail ? b : a))
      for (const load of [worst, loads.at(-1)!]) bound = Math.max(bound, end(load) + load.tail)
    }
  }
  return bound
}

/** The first job, the first two, and so on. */
function growing(links: Link[], tailOf: (link: Link) => number): Load[] {
  let load: Load = { start: Infinity, minutes: 0, count: 0, tail: Infinity }
  return links.map(
    (link) =>
      (load = {
        start: Math.min(load.start, link.start),
        minutes: load.minutes + link.minutes,
        count: load.count + 1,
        tail: Math.min(load.tail, tailOf(link)),
      }),
  )
}

function* bottlenecksOf(instance: Instance, links: Link[]): Generator<Bottleneck> {
  const { jobs, machines, tools = [], periodLength, loadMax } = instance
  const changeovers = leastChangeoverTime(instance)
  for (const group of [[...machines.keys()], ...commonGroups(links)]) {
    const members = new Set(group)
    const extra = ({ count }: Load): number => (count === jobs.length ? changeovers : 0)
    yield {
      links: links.filter((link) => link.machines.every((machine) => members.has(machine))),
      roughEnd: ({ start, minutes }) => start + minutes / group.length,
      end: (load) => whenWorked(instance, group, load.start, load.minutes + extra(load)),
    }
  }
  for (const { id, count = 1 } of tools) {
    yield {
      // A start that is pinned before now may have shared the tool.
      links: links.filter(({ job }) => job.tools?.includes(id) && job.pin?.start === undefined),
      roughEnd: ({ start, minutes }) => start + minutes / count,
    }
  }
  if (periodLength === undefined || loadMax === undefined) return
  const carried = links.filter((link) =>
    link.machines.every((machine) => isServed(instance, machines[machine])),
  )
  const shortest = carried.reduce((least, { minutes }) => Math.min(least, minutes), Infinity)
  yield {
    links: carried,
    roughEnd: ({ start, count }) =>
      (periodOfStart(start, periodLength) + Math.ceil(count / loadMax) - 2) * periodLength + shortest,
  }
}

function commonGroups(links: Link[]): number[][] {
  const groups = new Map<string, { machines: number[]; jobs: number }>()
  for (const { machines } of links) {
    const key = machines.join()
    groups.set(key, { machines, jobs: (groups.get(key)?.jobs ?? 0) + 1 })
  }
  return [...groups.values()]
    .sort((a, b) => b.jobs - a.jobs)
    .slice(0, MOST_GROUPS)
    .map(({ machines }) => machines)
}

/** No later than the moment by which the machines, beginning at `from`, can have worked `minutes` together. */
function whenWorked({ machines }: Instance, group: number[], from: number, minutes: number): number {
  const hours = group.map((place) => {
    const { id, availableAt = 0, breaks = [], downtime = [] } = machines[place]
    const time = MachineTime.of({ id, breaks: mergeIntervals([...breaks, ...downtime]) })
    return { time, start: Math.max(from, availableAt) }
  })
  const workedBy = (end: number): number =>
    sum(hours.map(({ time, start }) => (end > start ? time.worked(start, end) : 0)))
  let [early, late] = [from, hours[0].time.endOf(hours[0].start, minutes)]
  for (let round = 0; round < HALVINGS; round++) {
    const middle = (early + late) / 2
    if (workedBy(middle) < minutes * (1 - 1e-12)) early = middle
    else late = middle
  }
  return early
}
