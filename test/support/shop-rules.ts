import type { Instance, Job } from '@shared/model/instance'
import { keepingPins, placePins } from '@shared/model/pins'
import type { Plan } from '@shared/model/plan'
import { inStepOrder } from '@shared/model/steps'
import { Timetable } from '@shared/model/timetable'
import { Random } from '@shared/solvers/random'
import type { InstanceOptions } from './instances'

/** Adds the rules from 10 on that the options ask for; the same object if they ask for none. */
export function withShopRules(instance: Instance, seed: number, options: InstanceOptions): Instance {
  const random = new Random(seed, 1)
  const chance = (share: number) => random.fraction() < share
  const uses = (option: boolean | undefined) => option ?? (options.allRules === true && chance(0.5))
  const span = Math.ceil((10 * instance.jobs.length) / instance.machines.length)
  let shop = instance

  if (uses(options.breaks)) {
    const window = () => {
      const from = random.below(span)
      return { from, to: from + 1 + random.below(10) }
    }
    const windows = () => Array.from({ length: 1 + random.below(2 + (span >> 4)) }, window)
    shop = {
      ...shop,
      machines: shop.machines.map((each) => (chance(0.8) ? { ...each, breaks: windows() } : each)),
    }
  }
  if (uses(options.unserved)) {
    shop = { ...shop, machines: shop.machines.map((each) => (chance(0.5) ? { ...each, agv: false } : each)) }
  }
  if (uses(options.tools)) {
    const tools = [{ id: 'T1' }, { id: 'T2', count: 1 + random.below(2) }]
    const jobs = shop.jobs.map((job): Job => {
      const needs = tools.filter(() => chance(0.45)).map(({ id }) => id)
      return needs.length > 0 ? { ...job, tools: needs } : job
    })
    shop = { ...shop, tools, jobs }
  }
  if (uses(options.steps)) {
    const order = random.shuffle([...shop.jobs])
    const jobs = shop.jobs.map((job): Job => {
      const place = order.indexOf(job)
      const after = [order[place - 1], order[place - 3]]
        .filter((earlier, at) => earlier && chance(at === 0 ? 0.55 : 0.15))
        .map(({ id }) => ({ job: id, ...(chance(0.3) && { wait: 1 + random.below(8) }) }))
      return after.length > 0 ? { ...job, after } : job
    })
    shop = { ...shop, jobs }
  }
  if (uses(options.progress)) {
    // Facts that keep no rule: they overlap, skip steps, and stand on machines that cannot run them.
    const now = 1 + random.below(span >> 1)
    const jobs = shop.jobs.map((job): Job => {
      if (!chance(0.35)) return job
      const start = random.below(now + 1)
      const state = chance(0.6)
        ? { end: start + random.below(now - start + 1) }
        : { remaining: random.below(15) }
      return { ...job, progress: { machine: random.pick(shop.machines).id, start, ...state } }
    })
    shop = { ...shop, now, jobs }
  }
  return shop
}

/** A valid plan, with the jobs in any order and on any machines. */
export function randomPlan(instance: Instance, random: Random): Plan {
  const timetable = new Timetable(instance, placePins(instance))
  const open = instance.jobs.filter(({ id }) => !timetable.rowOf(id))
  for (const job of inStepOrder(random.shuffle(open))) {
    timetable.take(
      random.pick(instance.machines.flatMap((_, machine) => timetable.offer(job, machine) ?? [])),
    )
  }
  return timetable.finish()
}

/** Pins some jobs to where a valid plan has them. */
export function withPinsFrom(instance: Instance, plan: Plan, random: Random, share = 0.2): Instance {
  const rows = new Map(plan.map((row) => [row.job, row]))
  const jobs = instance.jobs.map((job): Job => {
    const { machine, start } = rows.get(job.id)!
    const draw = random.fraction()
    if (job.progress || draw >= share + 0.2) return job
    return { ...job, pin: draw < share ? { machine, start } : { machine } }
  })
  return keepingPins({ ...instance, jobs }, plan)
}
