import fc from 'fast-check'
import { atchPlan } from '@shared/solvers/atch/atch'
import { InputError } from '@shared/model/input-error'
import type { Instance, Job, Machine } from '@shared/model/instance'
import { validateInstance } from '@shared/model/validate'
import { Random } from '@shared/solvers/random'
import { randomPlan, withPinsFrom, withShopRules } from './shop-rules'

/** Each rule is drawn by chance unless it is set: true always uses it, and false never does. */
export interface InstanceOptions {
  minJobs?: number
  maxJobs?: number
  maxMachines?: number
  agv?: boolean
  fractions?: boolean
  changeovers?: boolean
  downtime?: boolean
  /** Pins to machines and starts, and a replan's `now` and `delivered`. */
  pins?: boolean
  /** Jobs that take no time or weigh nothing. */
  zeros?: boolean
  /** Rules 10 to 13, and machines that need no trip. These are off unless they are set. */
  breaks?: boolean
  tools?: boolean
  steps?: boolean
  unserved?: boolean
  progress?: boolean
  /** Draws those of the five by chance that are not set. */
  allRules?: boolean
}

const FAMILIES = ['A', 'B', 'C']

/** A valid instance with overdue jobs, late machines and a tight AGV; tiny unless `maxJobs` says otherwise. */
export function randomInstance(seed: number, options: InstanceOptions = {}): Instance {
  const random = new Random(seed)
  const chance = (share: number) => random.fraction() < share
  const between = (least: number, most: number) => least + random.below(most - least + 1)
  const { minJobs = 1, maxJobs = 5, maxMachines = 3 } = options
  const { agv = chance(0.75), fractions = chance(0.3), changeovers = chance(0.3) } = options
  const { downtime = chance(0.3), pins = chance(0.3), zeros = chance(0.1) } = options
  const amount = (least: number, most: number) =>
    between(least, most) + (fractions ? between(0, 99) / 100 : 0)

  const jobCount = between(minJobs, maxJobs)
  const machineCount = between(1, maxMachines)
  const span = Math.ceil((8 * jobCount) / machineCount)
  const machines = Array.from({ length: machineCount }, (_, index): Machine => {
    const windows = Array.from({ length: downtime ? between(0, 2) : 0 }, () => amount(0, span))
    return {
      id: `M${index + 1}`,
      ...(chance(0.3) && { availableAt: amount(0, 25) }),
      ...(changeovers && chance(0.5) && { initialFamily: random.pick(FAMILIES) }),
      ...(windows.length > 0 && { downtime: windows.map((from) => ({ from, to: from + amount(1, 12) })) }),
    }
  })
  const jobs = Array.from({ length: jobCount }, (_, index): Job => {
    const able = random.below(machineCount)
    const time = () => (zeros && chance(0.2) ? 0 : amount(1, 14))
    return {
      id: `J${index + 1}`,
      weight: zeros && chance(0.2) ? 0 : amount(1, 9),
      release: chance(0.5) ? 0 : amount(0, span >> 1),
      ...(chance(0.9) && { due: amount(-5, span) }),
      ...(changeovers && chance(0.9) && { family: random.pick(FAMILIES) }),
      times: machines.map((_, machine) => (machine === able || chance(0.8) ? time() : null)),
    }
  })
  const rows = FAMILIES.flatMap((from) => FAMILIES.map((to) => ({ from, to }))).flatMap((pair) => [
    ...(chance(0.7) ? [{ ...pair, minutes: amount(0, 8) }] : []),
    ...(chance(0.15) ? [{ ...pair, minutes: amount(0, 8), machine: 'M1' }] : []),
  ])
  const instance: Instance = {
    ...(agv && { periodLength: fractions ? between(8, 40) / 2 : between(4, 20) }),
    ...(agv && chance(0.85) && { loadMax: between(1, machineCount + 2) }),
    machines,
    jobs,
    ...(changeovers && { changeovers: rows }),
  }
  const shop = withShopRules(instance, seed, options)
  if (shop === instance) return validateInstance(pins ? withPins(instance, random) : instance)
  return validateInstance(pins ? withPinsFrom(shop, randomPlan(shop, random), random) : shop)
}

export function instanceArbitrary(options: InstanceOptions = {}): fc.Arbitrary<Instance> {
  return fc.noShrink(fc.nat()).map((seed) => randomInstance(seed, options))
}

/** Pins taken from a valid plan, so that they seldom contradict each other. */
function withPins(instance: Instance, random: Random): Instance {
  const { plan } = atchPlan(instance)
  const now = random.fraction() < 0.4 ? random.pick(plan).start + 1 : undefined
  const jobs = instance.jobs.map((job): Job => {
    const { machine, start, period } = plan.find((row) => row.job === job.id)!
    const draw = random.fraction()
    if (now !== undefined && start < now)
      return { ...job, pin: { machine, start, period: period ?? undefined } }
    const isInTheShop = now !== undefined && period !== null && (period - 1) * instance.periodLength! < now
    const pin = draw < 0.2 ? { machine, start } : draw < 0.4 ? { machine } : undefined
    return { ...job, ...(pin && { pin }), ...(isInTheShop && { delivered: true }) }
  })
  try {
    return validateInstance({ ...instance, now, jobs })
  } catch (error) {
    if (error instanceof InputError) return instance
    throw error
  }
}
