import type { Instance, Job } from '../../model/instance'
import { earliestStart, periodLeavingAfter, readyAt } from '../../model/periods'
import type { Network } from '../bound/network'
import { LinearModel, type Term } from '../highs/linear-model'
import type { Arc, LiveArcs, Start } from './live-arcs'

/** An integer variable: how many of a track's machines run a job of one kind here. `job` is any of them. */
export interface Run extends Start {
  column: number
  kind: number
  trip: number
  /** The runs of a pool are all the same to the jobs. Null for a kind of one job, which needs none. */
  pool: string | null
}

/** A variable that moves a pool's runs to a job or a batch, or a batch's runs to a job. */
export interface Share {
  column: number
  from: string
  to: string | number
}

export interface FlowModel {
  model: LinearModel
  runs: Run[]
  shares: Share[]
  /** By job: the first job of its kind. */
  kinds: number[]
}

/**
 * The time-indexed model on the live arcs: a flow through time for each track. Jobs that take the same
 * times are of one kind, and the flow knows only kinds. Which job gets which run is a transportation
 * problem beside it, which has whole answers by itself, so no search is spent on swapping such jobs.
 */
export function buildFlowModel(network: Network, { starts, waits, mayLeave }: LiveArcs): FlowModel {
  const { instance, tracks, trips, outside } = network
  const model = new LinearModel()
  const rows = new Map<string | number, Term[]>()
  const row = (key: string | number, limit = 0, relation: '=' | '<=' = '='): Term[] => {
    if (!rows.has(key)) rows.set(key, model.addRow([], relation, limit))
    return rows.get(key)!
  }
  instance.jobs.forEach((_, job) => {
    const once = row(job, 1)
    if (mayLeave[job]) once.push([1, model.addColumn({ cost: outside[job], upper: 1 })])
  })

  const addArc = ({ track, from, to }: Arc, cost: number): number => {
    const { machines, entry, nodes, families } = tracks[track]
    const column = model.addColumn({ cost, upper: machines.length })
    row(`state ${track} ${from}`, from === entry ? machines.length : 0).push([1, column])
    if (to < nodes * families) row(`state ${track} ${to}`).push([-1, column])
    return column
  }
  for (const wait of waits) addArc(wait, 0)

  const shares = new Map<string, Share>()
  const addShare = (from: string, to: string | number, cost = 0): void => {
    if (shares.has(`${from} > ${to}`)) return
    const column = model.addColumn({ cost })
    row(from).push([-1, column])
    row(to).push([1, column])
    shares.set(`${from} > ${to}`, { column, from, to })
  }

  const kinds = kindsOf(instance)
  const runs = new Map<string, Run>()
  for (const start of starts) {
    const { track, from, slot, job, cost } = start
    const kind = kinds[job]
    const key = `${track} ${from} ${slot} ${kind}`
    if (!runs.has(key)) {
      const isAlone = kinds.lastIndexOf(kind) === kind
      const pool = isAlone ? null : `pool ${kind} ${start.end} ${readyCount(network, kinds, start)}`
      const column = addArc(start, isAlone ? cost : 0)
      const trip = tracks[track].slotTrip[slot]
      row(pool ?? job).push([1, column])
      if (trips) row(`trip ${trip}`, trips.capacity, '<=').push([1, column])
      runs.set(key, { ...start, column, kind, trip, pool })
    }
    const { pool } = runs.get(key)!
    if (pool === null) continue
    if (cost > 0) addShare(pool, job, cost)
    else {
      const batch = `batch ${kind} ${windowOf(instance, instance.jobs[job])}`
      addShare(pool, batch)
      addShare(batch, job)
    }
  }
  return { model, runs: [...runs.values()], shares: [...shares.values()], kinds }
}

function kindsOf({ jobs }: Instance): number[] {
  const firsts = new Map<string, number>()
  return jobs.map(({ times, family, pin }, job) => {
    const key = JSON.stringify([times, family, pin])
    if (!firsts.has(key)) firsts.set(key, job)
    return firsts.get(key)!
  })
}

/** Jobs become ready in the same order on every track, so the number of those ready tells which they are. */
function readyCount({ tracks }: Network, kinds: number[], { track, slot, job }: Start): number {
  const { jobs, firstSlot } = tracks[track]
  return jobs.filter((other, option) => kinds[other] === kinds[job] && firstSlot[option] <= slot).length
}

/** Jobs of one kind and window are on time in the same runs. */
function windowOf(instance: Instance, job: Job): string {
  const period = periodLeavingAfter(readyAt(instance, job), instance.periodLength ?? Infinity)
  return `${period} ${earliestStart(instance, job)} ${job.weight > 0 ? job.due : undefined}`
}
