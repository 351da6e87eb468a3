import {
  MEASURES,
  measurePlan,
  valueOf,
  wholeValue,
  type MeasureName,
  type Measures,
} from '../../model/measures'
import { ceilingOf, comparePlans } from '../../model/objective'
import type { Plan } from '../../model/plan'
import type { Task } from '../solver'
import type { Aim, Ceiling } from './aim'

/** A valid plan, with the measures of the open work. */
export interface Entry {
  plan: Plan
  measures: Measures
}

/** The best plan that an island knows of by the whole objective, and the aims that follow from it. */
export class Standings {
  champion!: Entry
  /** The least first measure met, of the whole. */
  least = Infinity

  constructor(private readonly task: Task) {}

  price(plan: Plan): Entry {
    return { plan, measures: measurePlan(this.task.instance, plan, this.task.earlierPlan) }
  }

  /** `least` is what the entry's finder has met. */
  enter(entry: Entry, least = Infinity): void {
    const { objective } = this.task
    const whole = this.whole(entry)
    this.least = Math.min(this.least, least, valueOf(objective.measures[0], whole))
    if (!this.champion || comparePlans(objective, this.least, whole, this.whole(this.champion)) < 0)
      this.champion = entry
  }

  /** To lower one measure, and give up nothing that the objective puts before it. */
  aimFor(measure: MeasureName, before: MeasureName[]): Aim {
    return { measure, ceilings: before.map((name) => this.ceilingOn(name)), earlier: this.task.earlierPlan }
  }

  /** No plan has less of the measure than 0, or for a maximum, than what progress has settled. */
  isAtFloor(measure: MeasureName, value = valueOf(measure, this.champion.measures)): boolean {
    const { settled } = this.task
    return wholeValue(measure, value, settled) <= valueOf(measure, settled)
  }

  /** Whether the champion has spent some of the tolerance. */
  hasSlack(): boolean {
    return valueOf(this.task.objective.measures[0], this.whole(this.champion)) > this.least
  }

  private ceilingOn(measure: MeasureName): Ceiling {
    const { objective, settled } = this.task
    const whole =
      measure === objective.measures[0]
        ? ceilingOf(objective, this.least)
        : ceilingOf({ ...objective, tolerance: 0 }, valueOf(measure, this.whole(this.champion)))
    return { measure, most: MEASURES[measure].total === 'sum' ? whole - valueOf(measure, settled) : whole }
  }

  private whole({ measures }: Entry): Measures {
    const { objective, settled } = this.task
    const whole = { ...measures }
    for (const name of objective.measures)
      whole[MEASURES[name].key] = wholeValue(name, valueOf(name, measures), settled)
    return whole
  }
}
