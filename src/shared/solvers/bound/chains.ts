import type { Instance, Job } from '../../model/instance'
import { MachineTime } from '../../model/machine-time'
import { isServed, periodLeavingAfter, readyAt } from '../../model/periods'
import { inStepOrder, readyAfterSteps } from '../../model/steps'
import { firstSlot, Trips } from '../../model/timing'
import { ToolBook } from '../../model/tool-book'
import { timeOn } from './machine-groups'

/** A job as it would run if its order had the shop to itself. In no plan is any of these less. */
export interface Link {
  job: Job
  ready: number
  start: number
  end: number
  minutes: number
  /** The machines that may run it. */
  machines: number[]
}

/** By id, each job after its predecessors. */
export type Chains = Map<string, Link>

export function chainsOf(instance: Instance): Chains {
  const { periodLength, now = 0, tools = [] } = instance
  const emptyTrips = periodLength === undefined ? undefined : new Trips(periodLength)
  const books = new Map(tools.map((tool) => [tool.id, new ToolBook(tool)]))
  const chains: Chains = new Map()
  for (const job of inStepOrder(instance.jobs)) {
    const ready = readyAfterSteps(job, (id) => chains.get(id)?.end)
    const link: Link = { job, ready, start: Infinity, end: Infinity, minutes: Infinity, machines: [] }
    const pinned = job.pin?.start
    const firstPeriod = periodLength && periodLeavingAfter(readyAt(instance, job, ready), periodLength)
    const held = pinned === undefined ? job.tools?.map((id) => books.get(id)!) : undefined
    instance.machines.forEach((machine, place) => {
      const minutes = timeOn(instance, job, place)
      if (minutes === null) return
      link.machines.push(place)
      link.minutes = Math.min(link.minutes, minutes)
      const trips = pinned === undefined && isServed(instance, machine) ? emptyTrips : undefined
      const arrival = trips ? (firstPeriod! - 1) * trips.periodLength : 0
      const from = pinned ?? Math.max(ready, now, arrival, machine.availableAt ?? 0)
      if (from >= link.start && from + minutes >= link.end) return
      const time = MachineTime.of(machine)
      const { start, end } = firstSlot({ time, minutes, from, tools: minutes > 0 ? held : undefined })
      link.start = Math.min(link.start, start)
      link.end = Math.min(link.end, end)
    })
    chains.set(job.id, link)
  }
  return chains
}

/** By id: the most by which a job's end is followed by its own `offset` or that of a later step. */
export function tailsOf(chains: Chains, offset: (job: Job) => number): Map<string, number> {
  const links = [...chains.values()]
  const tails = new Map(links.map(({ job }) => [job.id, offset(job)]))
  for (const { job, minutes } of links.reverse()) {
    for (const { job: id, wait = 0 } of job.after ?? []) {
      tails.set(id, Math.max(tails.get(id)!, wait + minutes + tails.get(job.id)!))
    }
  }
  return tails
}
