import { TIME_TOLERANCE } from '../model/limits'
import { valueOf, type MeasureName } from '../model/measures'
import { withTieBreaks, type Objective } from '../model/objective'
import type { Plan } from '../model/plan'
import { sum } from '../model/sums'
import { runBatch, type Batch } from '../runs/batch'
import type { Solve } from '../runs/run'
import { inRounds } from './rounds'
import type { Answer, Inquiry } from './what-if'

export const DELAY: MeasureName = 'weighted-tardiness'

export interface TradeOff extends Inquiry {
  against: MeasureName
}

export interface Curve {
  /** From the least delay to the least of the other measure. None is beaten in both by another. */
  points: Answer[]
  /** From 0 to 1. */
  fraction: number
  problems: string[]
}

interface Trial {
  objective: Objective
  startPlan: Plan | undefined
}

/** How much of the way to the other end a plan may give up. The curve bends most near its ends. */
const SHARES = [0.08, 0.25, 0.5]
const TRIALS = 2 + 2 * SHARES.length

/** Plans for each of the two measures, and then from either end with more and more tolerance for the other. */
export function runTradeOff(
  solve: Solve,
  tradeOff: TradeOff,
  workers: number,
  onProgress: (curve: Curve) => void,
): Batch {
  const { instance, against, seconds, seed, startPlan } = tradeOff
  const fractions = new Map<Trial, number>()
  let curve: Curve = { points: [], fraction: 0, problems: [] }

  const objectiveOf = (first: MeasureName, tolerance: number): Objective => ({
    measures: [...new Set([first, first === DELAY ? against : DELAY, ...withTieBreaks(first, instance)])],
    tolerance,
  })
  const report = (trial: Trial, fraction: number, news: Partial<Curve> = {}): void => {
    fractions.set(trial, fraction)
    curve = { ...curve, ...news, fraction: sum([...fractions.values()]) / TRIALS }
    onProgress(curve)
  }
  const run = (items: Trial[]): Batch =>
    runBatch(solve, {
      items,
      workers,
      requestFor: ({ objective: { measures: objective, tolerance }, startPlan }) => ({
        instance,
        startPlan,
        settings: { method: 'memetic', objective, tolerance, timeLimit: seconds, seed },
      }),
      onProgress: (trial, { fraction }) => report(trial, fraction),
      onOutcome(trial, { result, error }) {
        if (!result || error) return report(trial, 1, { problems: [error ?? 'No plan was found.'] })
        const point = { plan: result.plan, measures: result.measures, calendar: instance.calendar }
        report(trial, 1, { points: unbeaten([...curve.points, point], against) })
      },
    })

  function between(): Trial[] {
    const { points } = curve
    if (points.length < 2) return []
    const sides = [
      { first: DELAY, near: points[0], far: points.at(-1)! },
      { first: against, near: points.at(-1)!, far: points[0] },
    ] as const
    // A tolerance is a share, so it gives no room above 0. The other end then has to go all the way.
    const open = sides.filter(({ first, near }) => valueOf(first, near.measures) > 0)
    const shares = open.length === 2 ? SHARES : [...SHARES, ...SHARES.map((share) => 1 - 0.7 * share)]
    return shares.flatMap((share) =>
      open.map(({ first, near, far }) => ({
        objective: objectiveOf(
          first,
          share * (valueOf(first, far.measures) / valueOf(first, near.measures) - 1),
        ),
        startPlan: near.plan,
      })),
    )
  }

  return inRounds(
    () => run([DELAY, against].map((first) => ({ objective: objectiveOf(first, 0), startPlan }))),
    () => run(between()),
  )
}

function unbeaten(points: Answer[], against: MeasureName): Answer[] {
  const gap = (name: MeasureName, a: Answer, b: Answer): number => {
    const difference = valueOf(name, a.measures) - valueOf(name, b.measures)
    return Math.abs(difference) > TIME_TOLERANCE ? difference : 0
  }
  const kept: Answer[] = []
  for (const point of points.toSorted((a, b) => gap(DELAY, a, b) || gap(against, a, b))) {
    if (kept.length === 0 || gap(against, point, kept.at(-1)!) < 0) kept.push(point)
  }
  return kept
}
