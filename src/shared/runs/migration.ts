import type { Plan } from '../model/plan'

/** Rounds of exchange between islands that keep in step. What each receives never depends on timing. */
export class Migration {
  private readonly offers: (Plan | undefined)[] = []
  private readonly active: Set<number>
  private readonly waiting = new Set<number>()

  constructor(
    islands: number,
    private readonly deliver: (island: number, plans: Plan[]) => void,
  ) {
    this.active = new Set(Array(islands).keys())
  }

  offer(island: number, plan: Plan): void {
    this.offers[island] = plan
    this.waiting.add(island)
    this.settle()
  }

  /** An island that has finished leaves its last plan on offer. */
  retire(island: number, plan: Plan | undefined): void {
    this.offers[island] = plan
    this.active.delete(island)
    this.waiting.delete(island)
    this.settle()
  }

  private settle(): void {
    if (this.waiting.size < this.active.size) return
    for (const island of this.waiting) {
      const others = this.offers.filter((plan, from): plan is Plan => plan !== undefined && from !== island)
      this.deliver(island, others)
    }
    this.waiting.clear()
  }
}
