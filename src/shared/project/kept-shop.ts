/** What outlives a job list: the machines, hours, changeovers, tools and choices of a project. */
import { z } from 'zod'
import { toClockTime } from '../model/clock-time'
import type { Instance, Job } from '../model/instance'
import { instanceSchema } from '../model/instance-json'
import { withoutEmpty } from '../model/without-empty'
import { aimSchema } from './aim'
import { displaySchema } from './display'
import type { Project } from './project'
import { readVersioned, writeVersioned, type StoredFormat } from './versioned'

const FORMAT: StoredFormat = { name: 'loadmax-shop', version: 1, noun: 'shop' }

const keptShopSchema = z.object({
  /** Of the project that it comes from. */
  name: z.string(),
  /** In clock minutes, and without jobs. */
  rules: instanceSchema,
  /** For each machine, the first whose times it followed for every job, so that a list need not name it. */
  paces: z.array(z.object({ like: z.string(), speed: z.number().positive() })),
  aim: aimSchema,
  display: displaySchema,
})

export type KeptShop = z.output<typeof keptShopSchema>

export function shopOf({ name, aim, display, desk }: Project): KeptShop {
  const { instance } = desk.data
  const { periodLength, loadMax, horizon, calendar, changeovers, tools } = instance
  // When a machine is free, and what it is set up for, were true of that week alone.
  const machines = toClockTime({ ...instance, jobs: [] }).clockTime.machines.map(
    ({ id, agv, downtime, breaks }) => withoutEmpty({ id, agv, downtime, breaks }),
  )
  const rules = {
    ...withoutEmpty({ periodLength, loadMax, horizon, calendar, changeovers, tools }),
    machines,
    jobs: [],
  }
  return { name, rules, paces: pacesOf(instance), aim, display }
}

export function shopToJson(shop: KeptShop): string {
  return writeVersioned(FORMAT, shop)
}

/** Throws an `InputError` for a damaged or a newer text. */
export function parseShop(text: string): KeptShop {
  return readVersioned(text, FORMAT, keptShopSchema)
}

function pacesOf({ machines, jobs }: Instance): KeptShop['paces'] {
  return machines.map(({ id }, machine) => {
    for (let model = 0; model < machine; model++) {
      const speed = speedAgainst(jobs, machine, model)
      if (speed !== null) return { like: machines[model].id, speed }
    }
    return { like: id, speed: 1 }
  })
}

/** Null unless the two run the same jobs, and one is always the same share faster. */
function speedAgainst(jobs: Job[], machine: number, model: number): number | null {
  let speed: number | null = null
  for (const { times } of jobs) {
    const [own, other] = [times[machine], times[model]]
    if (!own || !other) {
      if (own !== other) return null
    } else if (Math.abs((speed ??= other / own) * own - other) > 1e-9 * other) return null
  }
  return speed
}
