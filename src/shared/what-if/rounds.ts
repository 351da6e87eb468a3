import type { Batch } from '../runs/batch'

/** Batches one after another, each made when those before it are done. */
export function inRounds(...rounds: (() => Batch)[]): Batch {
  let current: Batch | undefined
  let isStopped = false
  const work = async (): Promise<void> => {
    for (const round of rounds) {
      if (isStopped) return
      current = round()
      await current.finished
    }
  }
  return {
    finished: work(),
    stop() {
      isStopped = true
      current?.stop()
    },
  }
}
