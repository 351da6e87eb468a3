import { evaluatePlan, type Evaluation } from '../model/evaluate'
import { InputError } from '../model/input-error'
import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import type { RunRequest, Solve } from '../runs/run'
import { runBatch, type Batch } from '../runs/batch'
import { applyChange, type Change } from './variants'

export interface WhatIf {
  instance: Instance
  changes: Change[]
  /** The search time of each variant. */
  seconds: number
  seed: number
  /** Every variant starts from it. */
  startPlan?: Plan
}

export interface Variant {
  change: Change
  /** How far its run has come, from 0 to 1. */
  fraction: number
  answer?: Answer
  /** Why it has no plan. */
  problems?: string[]
}

export interface Answer extends Omit<Evaluation, 'faults'> {
  plan: Plan
}

/** Solves each variant for the same time, and reports all of them whenever one has come further. */
export function runWhatIf(
  solve: Solve,
  { instance, changes, seconds, seed, startPlan }: WhatIf,
  workers: number,
  onProgress: (variants: Variant[]) => void,
): Batch {
  const variants = new Map(changes.map((change): [Change, Variant] => [change, { change, fraction: 0 }]))
  const report = (): void => onProgress(withSharedPlans(instance, [...variants.values()]))
  const update = (change: Change, news: Partial<Variant>): void => {
    variants.set(change, { change, fraction: 1, ...news })
    report()
  }
  const requestFor = (change: Change): RunRequest | null => {
    try {
      return {
        instance: applyChange(instance, change),
        startPlan,
        settings: { method: 'memetic', timeLimit: seconds, seed },
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      update(change, { problems: error.problems })
      return null
    }
  }

  report()
  return runBatch(solve, {
    // The shop as it is goes first, so that a stopped sweep has something to compare with.
    items: [...changes].sort((a, b) => Number(b.kind === 'none') - Number(a.kind === 'none')),
    workers,
    requestFor,
    onProgress: (change, { fraction }) => update(change, { fraction }),
    onOutcome(change, { result, error }) {
      if (!result || error) return update(change, { problems: [error ?? 'No plan was found.'] })
      const { faults, ...figures } = evaluatePlan(applyChange(instance, change), result.plan)
      update(change, { answer: { ...figures, plan: result.plan } })
    },
  })
}

/**
 * A plan for a smaller AGV or fewer machines also works with more. Taking it where it is cheaper
 * keeps the luck of a short search from making more capacity look worse.
 */
function withSharedPlans({ loadMax = Infinity }: Instance, variants: Variant[]): Variant[] {
  const capacity = (change: Change): number => (change.kind === 'loadMax' ? change.value : loadMax)
  const machines = ({ kind }: Change): number =>
    Number(kind === 'add-machine') - Number(kind === 'remove-machine')
  const hasMore = (a: Change, b: Change): boolean => capacity(a) > capacity(b) || machines(a) > machines(b)

  return variants.map((variant) => {
    let { answer } = variant
    for (const other of variants) {
      if (
        answer &&
        other.answer &&
        other.answer.cost < answer.cost &&
        hasMore(variant.change, other.change)
      ) {
        answer = other.answer
      }
    }
    return { ...variant, answer }
  })
}
