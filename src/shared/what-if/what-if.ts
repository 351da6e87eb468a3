import { InputError } from '../model/input-error'
import type { Calendar, Instance } from '../model/instance'
import { measurePlan, valueOf, type MeasureName, type Measures } from '../model/measures'
import { comparePlans } from '../model/objective'
import type { Plan } from '../model/plan'
import { settleEdit } from '../project/settle-edit'
import { runBatch, type Batch } from '../runs/batch'
import type { RunRequest, Solve } from '../runs/run'
import { inRounds } from './rounds'
import { rescaled, scaleFor, withEndsIn } from './scale'
import { applyChange, givesMore, type Change } from './variants'

/** What every question is asked with. */
export interface Inquiry {
  instance: Instance
  /** The search time of each run. */
  seconds: number
  seed: number
  /** The current plan, which need not fit the data any more. */
  startPlan?: Plan
}

export interface WhatIf extends Inquiry {
  /** One of them is `none`. */
  changes: Change[]
  /** With no tolerance, which could make more capacity look worse. */
  objective: MeasureName[]
}

export interface Variant {
  change: Change
  /** How far its run has come, from 0 to 1. */
  fraction: number
  answer?: Answer
  /** Why it has no plan. */
  problems?: string[]
}

export interface Answer {
  plan: Plan
  measures: Measures
  /** Gives the plan's minutes their dates. All answers to a question have the same. */
  calendar: Calendar | undefined
}

/**
 * Plans the unchanged shop, and from that plan every variant, each for the same time. The unchanged shop is one of
 * them again, so that no variant gains by a longer search. Reports all whenever one has come further.
 */
export function runWhatIf(
  solve: Solve,
  whatIf: WhatIf,
  workers: number,
  onProgress: (variants: Variant[]) => void,
): Batch {
  const { instance, changes, objective, seconds, seed } = whatIf
  const { calendar, shopUnder } = scaleFor(instance, changes)
  const variants = new Map(changes.map((change): [Change, Variant] => [change, { change, fraction: 0 }]))
  const unchanged = changes.find(({ kind }) => kind === 'none')!
  let startPlan = whatIf.startPlan && rescaled(whatIf.startPlan, instance.calendar, calendar)

  const update = (change: Change, news: Partial<Variant>): void =>
    void variants.set(change, { ...variants.get(change)!, ...news })
  const report = (): void => onProgress([...variants.values()])
  const fail = (change: Change, problems: string[]): void => {
    update(change, { fraction: 1, problems })
    report()
  }

  function requestFor(change: Change): RunRequest | null {
    try {
      const shop = shopUnder(change)
      return {
        instance: settleEdit(shop, startPlan && withEndsIn(shop, startPlan)),
        startPlan,
        settings: { method: 'memetic', objective, tolerance: 0, timeLimit: seconds, seed },
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      fail(change, error.problems)
      return null
    }
  }

  /** Taking the better of the two keeps the luck of a short search from making more capacity look worse. */
  function share({ change: less, answer: offer }: Variant, { change: more, answer: own }: Variant): void {
    if (!offer || !own || !givesMore(instance, more, less)) return
    if (more.kind === 'overtime') {
      const shop = shopUnder(more)
      const plan = withEndsIn(shop, offer.plan)
      offer = { plan, measures: measurePlan(shop, plan), calendar }
    }
    const least = Math.min(...[offer, own].map(({ measures }) => valueOf(objective[0], measures)))
    if (comparePlans({ measures: objective, tolerance: 0 }, least, offer.measures, own.measures) < 0)
      update(more, { answer: offer })
  }

  const firstPlan = (): Batch =>
    runBatch(solve, {
      items: [unchanged],
      workers,
      requestFor,
      onProgress(_, { fraction }) {
        update(unchanged, { fraction: fraction / 2 })
        report()
      },
      onOutcome: (_, { result }) => (startPlan = result?.plan ?? startPlan),
    })
  const allVariants = (): Batch =>
    runBatch(solve, {
      // The shop as it is goes first, so that a stopped sweep has something to compare with.
      items: [unchanged, ...changes.filter((change) => change !== unchanged)],
      workers,
      requestFor,
      onProgress(change, { fraction }) {
        update(change, { fraction: change === unchanged ? (1 + fraction) / 2 : fraction })
        report()
      },
      onOutcome(change, { result, error }) {
        if (!result || error) return fail(change, [error ?? 'No plan was found.'])
        update(change, { fraction: 1, answer: { plan: result.plan, measures: result.measures, calendar } })
        for (const other of changes) share(variants.get(other)!, variants.get(change)!)
        for (const other of changes) share(variants.get(change)!, variants.get(other)!)
        report()
      },
    })

  report()
  return inRounds(firstPlan, allVariants)
}

/** A variant as the project would have it, in the minutes of its own calendar. */
export function takeVariant(
  instance: Instance,
  change: Change,
  answer: Answer,
): { instance: Instance; plan: Plan } {
  const changed = applyChange(instance, change)
  return { instance: changed, plan: rescaled(answer.plan, answer.calendar, changed.calendar) }
}
