import type { Instance, Job } from '@shared/model/instance'
import { Random } from '@shared/solvers/random'

const MEAN_MINUTES = 60
/** The orders come in faster than the shop can work them off: within this share of the time that it needs. */
const RELEASE_SHARE = 0.8

/** A busy shop of work centres of equal size. Each order visits `stepCount` of them, by a routing of its own. */
export function routedInstance(
  orderCount: number,
  stepCount: number,
  centreCount: number,
  centreSize: number,
): Instance {
  const random = new Random(1)
  const between = (least: number, most: number): number => least + random.below(most - least + 1)
  const machines = Array.from({ length: centreCount * centreSize }, (_, index) => ({ id: `M${index + 1}` }))
  const span = (orderCount * stepCount * MEAN_MINUTES) / machines.length
  const jobs = Array.from({ length: orderCount }, (_, index) => {
    const order = `O${index + 1}`
    const release = random.below(RELEASE_SHARE * span)
    const due = release + between(2, 6) * stepCount * MEAN_MINUTES
    const routing = random.shuffle([...Array(centreCount).keys()]).slice(0, stepCount)
    return routing.map((centre, step): Job => {
      const size = between(MEAN_MINUTES / 3, (5 * MEAN_MINUTES) / 3)
      return {
        id: `${order}/${step + 1}`,
        order,
        release,
        ...(step === stepCount - 1 ? { due, weight: between(1, 10) } : { weight: 1 }),
        ...(step > 0 && { after: [{ job: `${order}/${step}` }] }),
        times: machines.map((_, machine) =>
          Math.floor(machine / centreSize) === centre
            ? Math.round(size * (0.8 + 0.4 * random.fraction()))
            : null,
        ),
      }
    })
  })
  return { machines, jobs: jobs.flat() }
}
