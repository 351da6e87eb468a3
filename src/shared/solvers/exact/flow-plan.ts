import type { Plan } from '../../model/plan'
import type { Network } from '../bound/network'
import { PartialPlan } from './partial-plan'
import type { FlowModel, Share } from './flow-model'

/** The plan of a whole-numbered flow. Jobs that it leaves outside come last, and may cost more there. */
export function planOfFlow(network: Network, { runs, shares }: FlowModel, values: Float64Array): Plan {
  const { instance, tracks } = network
  const copiesOf = <Item extends { column: number }>(item: Item): Item[] =>
    Array.from({ length: Math.round(values[item.column]) }, () => item)

  const takers = new Map<string, Share['to'][]>()
  for (const { from, to } of shares.flatMap(copiesOf)) takers.set(from, [...(takers.get(from) ?? []), to])
  const jobFrom = (source: Share['to'] | undefined): number | undefined =>
    typeof source === 'string' ? jobFrom(takers.get(source)?.pop()) : source

  const partial = new PartialPlan(instance)
  const left = new Set(instance.jobs.keys())
  const states = tracks.map(({ machines, entry }) => machines.map(() => entry))
  for (const run of runs.flatMap(copiesOf).sort((a, b) => a.from - b.from)) {
    const { machines, families } = tracks[run.track]
    const index = states[run.track].findIndex((at) => at <= run.from && (run.from - at) % families === 0)
    const job = jobFrom(run.pool ?? run.job)
    if (index < 0 || job === undefined) continue
    const placed = partial.runFrom(job, machines[index], run.trip + 1)
    if (!placed) continue
    states[run.track][index] = run.to
    partial.add(job, machines[index], placed)
    left.delete(job)
  }

  const dueOf = (job: number): number =>
    (instance.jobs[job].weight > 0 ? instance.jobs[job].due : undefined) ?? Number.MAX_VALUE
  for (const job of [...left].sort((a, b) => dueOf(a) - dueOf(b))) partial.addEarliest(job)
  return partial.plan
}
