import { readFileSync } from 'node:fs'
import loadHighs from 'highs'
import type { Instance } from '@shared/model/instance'
import { parseInstance } from '@shared/model/instance-json'
import type { MeasureName } from '@shared/model/measures'
import { openWork } from '@shared/model/open-work'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Proof, type Work } from '@shared/solvers/bound/proof'
import { settingsSchema } from '@shared/solvers/settings'
import type { Solver, SolverContext, SolverEvent, Task } from '@shared/solvers/solver'
import { Random } from '@shared/solvers/random'
import { randomInstance, type InstanceOptions } from '../../../support/instances'

export const highs = await loadHighs()

/** A run with no search beside it, so that nothing but the solver under test can find the optimum. */
export function loneContext(events: SolverEvent[] = [], pauses = Infinity): SolverContext {
  let ticks = 0
  return {
    report: (event) => events.push(event),
    elapsed: () => ticks++ / 1000,
    proceed: async () => pauses-- > 0,
    incumbent: () => null,
    exchange: async () => [],
    loadHighs: async () => highs,
  }
}

export function taskOf(whole: Instance, measure: MeasureName = 'weighted-tardiness'): Task {
  const { instance, settled } = openWork(whole)
  const objective = { measures: [measure], tolerance: 0 }
  return {
    solver: 'exact',
    instance,
    settled,
    objective,
    settings: settingsSchema.parse({}),
    index: 0,
    count: 1,
  }
}

export async function runAlone(
  solver: Solver,
  instance: Instance,
  more: Partial<Task> = {},
  pauses = Infinity,
) {
  const events: SolverEvent[] = []
  const task: Task = { ...taskOf(instance), ...more }
  await solver(task, loneContext(events, pauses))
  return {
    plans: events.flatMap((event) => (event.type === 'plan' ? [event.plan] : [])),
    bounds: events.flatMap((event) => (event.type === 'bound' ? [event.value] : [])),
    notices: events.flatMap((event) => (event.type === 'notice' ? [event.text] : [])),
  }
}

export function proofOf(instance: Instance, measure?: MeasureName): Proof {
  const proof = new Proof(taskOf(instance, measure), loneContext())
  proof.offer(atchPlan(proof.instance).plan)
  return proof
}

export function finish<Outcome>(work: Work<Outcome>): Outcome {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** `PROOF_SEEDS=50` runs fifty times as many cases. */
export function seeds(count: number): number[] {
  return Array.from({ length: count * Number(process.env.PROOF_SEEDS ?? 1) }, (_, seed) => seed)
}

/** In half of the cases, jobs share a few products and the machines are alike, as in the paper. */
export function mixedInstance(seed: number, options: InstanceOptions = {}): Instance {
  if (seed % 2 === 0) return randomInstance(seed, options)
  const instance = randomInstance(seed, { ...options, pins: false })
  const random = new Random(seed, 1)
  const products = instance.jobs.slice(0, 2)
  const areAlike = seed % 4 === 1
  return {
    ...instance,
    machines: instance.machines.map((machine) =>
      areAlike ? { ...instance.machines[0], id: machine.id } : machine,
    ),
    jobs: instance.jobs.map((job) => {
      const { times, family } = random.pick(products)
      return {
        ...job,
        family,
        times: areAlike ? times.map(() => times.find((time) => time !== null)!) : times,
      }
    }),
  }
}

/** The open work of a shop with any mix of all rules. */
export function anyShop(seed: number, options: InstanceOptions = {}): Instance {
  const { instance } = openWork(randomInstance(seed, { allRules: true, zeros: seed % 10 === 0, ...options }))
  return instance.jobs.length > 0 ? instance : anyShop(seed + 100_000, options)
}

export function fixture(name: string): Instance {
  const url = new URL(`../../../fixtures/proofs/${name}.json`, import.meta.url)
  return parseInstance(JSON.parse(readFileSync(url, 'utf8')))
}
