import type { Run, RunOutcome, RunProgress, RunRequest, Solve } from './run'

export interface Batch {
  /** Settles when every item is done, or soon after `stop`. */
  finished: Promise<void>
  stop(): void
}

export interface BatchWork<Item> {
  items: Item[]
  /** How many runs are under way at once, each on one worker. */
  workers: number
  /** Null passes over the item. */
  requestFor(item: Item): RunRequest | null
  onProgress?(item: Item, progress: RunProgress): void
  /** Not called for a run that was cut short: its cost could not be compared with the others'. */
  onOutcome(item: Item, outcome: RunOutcome): void
}

/** Works through many runs in their order. Each has one worker, so its result is the same on any computer. */
export function runBatch<Item>(solve: Solve, work: BatchWork<Item>): Batch {
  const waiting = work.items.values()
  const running = new Set<Run>()
  let isStopped = false

  const takeTurns = async (): Promise<void> => {
    for (const item of waiting) {
      if (isStopped) return
      const request = work.requestFor(item)
      if (!request) continue
      const run = solve({ ...request, settings: { ...request.settings, workers: 1 } }, (progress) =>
        work.onProgress?.(item, progress),
      )
      running.add(run)
      const outcome = await run.outcome
      running.delete(run)
      if (outcome.ending !== 'stopped') work.onOutcome(item, outcome)
    }
  }

  return {
    finished: Promise.all(Array.from({ length: work.workers }, takeTurns)).then(() => {}),
    stop() {
      isStopped = true
      for (const run of running) run.stop()
    },
  }
}
