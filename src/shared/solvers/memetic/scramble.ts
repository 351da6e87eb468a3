import type { Random } from '../random'
import type { Shop } from '../shop'
import { copyOf, type Genome } from './genome'

/** Two or more jobs pass on their turns in a ring, and draw lots for their machines. The child must be timed anew. */
export function scramble(shop: Shop, parent: Genome, random: Random): Genome {
  const { movable } = shop
  const child = copyOf(parent)
  const ring = random.shuffle([...movable]).slice(0, 2 + random.below(movable.length * random.fraction()))
  ring.forEach((job, at) => {
    child.start[job] = parent.start[ring[(at + 1) % ring.length]]
    child.machine[job] = random.pick(shop.machinesFor(job))
  })
  return child
}
