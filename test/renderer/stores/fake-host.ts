import { vi } from 'vitest'
import type { SaveRequest, StoreKey } from '@shared/host/host'
import { evaluatePlan } from '@shared/model/evaluate'
import type { RunOutcome, RunProgress, RunRequest } from '@shared/runs/run'

interface FakeRun {
  request: RunRequest
  report(progress: Partial<RunProgress>): void
  end(outcome: Partial<RunOutcome>): void
  stop: () => void
}

const NOTHING_YET = { atchCost: null, history: [] }

/** What the stores asked of the host. A test plays the runs itself. */
export const world = {
  runs: [] as FakeRun[],
  saved: [] as SaveRequest[],
  stored: new Map<StoreKey, string>(),
}

export const host = {
  warmUp: vi.fn(),
  solve(request: RunRequest, onProgress: (progress: RunProgress) => void) {
    const stop = vi.fn()
    const outcome = new Promise<RunOutcome>((resolve) => {
      world.runs.push({
        request: structuredClone(request),
        stop,
        report: (progress) =>
          onProgress({
            ...NOTHING_YET,
            seconds: 1,
            fraction: 0.5,
            generation: 1,
            phase: null,
            cost: null,
            measures: progress.plan ? evaluatePlan(request.instance, progress.plan).measures : null,
            lowerBound: null,
            ...progress,
          }),
        end: (ended) =>
          resolve({
            ...NOTHING_YET,
            ending: 'finished',
            reason: 'converged',
            wasImproving: false,
            result: null,
            error: null,
            notices: [],
            generations: 1,
            moves: 0,
            ...ended,
          }),
      })
    })
    return { outcome, stop }
  },
  saveFile: vi.fn(async (request: SaveRequest): Promise<{ name: string; handle: string } | null> => {
    world.saved.push(request)
    return { name: 'Week 12.loadmax', handle: 'week-12' }
  }),
  readStore: async (key: StoreKey) => world.stored.get(key) ?? null,
  async writeStore(key: StoreKey, text: string | null) {
    if (text === null) world.stored.delete(key)
    else world.stored.set(key, text)
  },
}
