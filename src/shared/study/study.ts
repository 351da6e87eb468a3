import type { Result } from '../model/result'
import type { Ending, Solve } from '../runs/run'
import { runBatch, type Batch } from '../runs/batch'
import { trialsOf, type StudySetup, type Trial } from './design'
import { generateInstance } from './generator'

export interface Observation {
  trial: Trial
  ending: Ending
  /** Null when the run was refused or crashed. */
  result: Omit<Result, 'plan'> | null
  error: string | null
}

/** A study as far as it has come. */
export interface Study extends StudySetup {
  /** How many runs the whole study has. */
  runs: number
  /** In the design's order, whichever worker finished first. */
  observations: Observation[]
}

export function emptyStudy(setup: StudySetup): Study {
  return { ...setup, runs: trialsOf(setup).length, observations: [] }
}

/** Runs the paper's experiments, and reports all that is known after every run. */
export function runStudy(
  solve: Solve,
  setup: StudySetup,
  workers: number,
  onProgress: (study: Study) => void,
): Batch {
  const trials = trialsOf(setup)
  const observed = new Map<Trial, Observation>()
  return runBatch(solve, {
    items: trials,
    workers,
    requestFor: (trial) => ({ instance: generateInstance(trial.case.recipe), settings: trial.settings }),
    onOutcome(trial, { ending, result, error }) {
      observed.set(trial, {
        trial,
        ending,
        error,
        result: ending === 'finished' && result ? withoutPlan(result) : null,
      })
      onProgress({
        ...setup,
        runs: trials.length,
        observations: trials.flatMap((one) => observed.get(one) ?? []),
      })
    },
  })
}

function withoutPlan({ plan, ...summary }: Result): Omit<Result, 'plan'> {
  return summary
}
