import type { Instance, Job } from '@shared/model/instance'
import { Random } from '@shared/solvers/random'

const PERIOD = 240

/** A congested shop of unrelated machines, drawn like the `large` set, at any size. */
export function hugeInstance(jobCount: number, machineCount: number): Instance {
  const random = new Random(1)
  const between = (least: number, most: number): number => least + random.below(most - least + 1)
  const periods = Math.ceil(jobCount / (4.8 * machineCount))
  const jobs = Array.from({ length: jobCount }, (_, index): Job => {
    const size = between(20, 100)
    const release = PERIOD * random.below(Math.ceil(periods / 2))
    const able = random.below(machineCount)
    return {
      id: `J${index + 1}`,
      weight: between(1, 10),
      release,
      due: release + between(60, (PERIOD * periods) / 2),
      times: Array.from({ length: machineCount }, (_, machine) =>
        machine === able || random.fraction() < 0.8
          ? Math.round(size * (0.6 + 0.8 * random.fraction()))
          : null,
      ),
    }
  })
  const machines = Array.from({ length: machineCount }, (_, index) => ({ id: `M${index + 1}` }))
  return { periodLength: PERIOD, loadMax: Math.ceil(4.8 * machineCount), machines, jobs }
}

/** A shop in which every job is a family of its own, with a changeover row for each pair. */
export function manyFamilies(jobCount: number, machineCount: number): Instance {
  const random = new Random(2)
  const shop = hugeInstance(jobCount, machineCount)
  const jobs = shop.jobs.map((job) => ({ ...job, family: `F${job.id}` }))
  const changeovers = jobs.flatMap(({ family: from }) =>
    jobs.flatMap(({ family: to }) => (from === to ? [] : { from, to, minutes: 1 + random.below(40) })),
  )
  return { ...shop, jobs, changeovers }
}
