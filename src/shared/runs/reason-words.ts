import type { Reason, RunOutcome } from './run'

const REASON_TEXTS: Record<Reason, string> = {
  proven: 'proven the best',
  converged: 'the search found no more to gain',
  time: 'the time limit was reached',
  generations: 'the limit of generations was reached',
  stall: 'the limit of generations without a gain was reached',
  stopped: 'stopped',
  done: 'the method came to its end',
}

/** Why a run ended, as it follows "Ended:". */
export function endingText({ reason, wasImproving }: Pick<RunOutcome, 'reason' | 'wasImproving'>): string {
  return REASON_TEXTS[reason] + (wasImproving ? ' while the plan was still improving' : '')
}
