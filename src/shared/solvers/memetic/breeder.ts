import { isTied } from '../../model/features'
import type { Shop } from '../shop'
import { tiedBreeder } from '../tied/tied-breeder'
import { Annealer } from './annealer'
import { firstFit } from './first-fit'
import { copyOf, planOf } from './genome'
import type { Breeder } from './local-search'
import { carryOver } from './start-plan'

export function breederFor(shop: Shop): Breeder {
  return isTied(shop.instance) ? tiedBreeder(shop) : annealingBreeder(shop)
}

/** For shops in which each machine's times follow from its own sequence and trips. */
function annealingBreeder(shop: Shop): Breeder {
  return {
    searchFor: (aim, starts, random, budget) => new Annealer(shop, aim, starts, random, budget),
    carryOver: (plan, dispatched) => carryOver(shop, plan, dispatched),
    planOf: (genome) => planOf(shop, firstFit(shop, copyOf(genome))),
  }
}
