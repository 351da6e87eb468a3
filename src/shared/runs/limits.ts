import type { Instance } from '../model/instance'
import type { Settings } from '../solvers/settings'

const LONG_RUN_SECONDS = 60

/** Settles the workers and the time limit where the user left them open. The default search needs no limit. */
export function resolveLimits(settings: Settings, instance: Instance, cores: number): Settings {
  return {
    ...settings,
    workers: settings.workers ?? defaultWorkers(cores),
    timeLimit: settings.timeLimit ?? defaultTimeLimit(settings, instance),
  }
}

/** One core stays free for the window, where there are more than two. */
export function defaultWorkers(cores: number): number {
  return Math.max(1, cores > 2 ? cores - 1 : cores)
}

function defaultTimeLimit({ method, generations, bound }: Settings, { jobs }: Instance): number | null {
  const bySize = Math.min(30, Math.max(2, Math.round(jobs.length / 40)))
  switch (method) {
    case 'memetic':
      return null
    case 'atch':
      return bound ? bySize : null
    case 'ga-atc':
      if (bound) return bySize
      return generations === null ? LONG_RUN_SECONDS : null
    case 'mip':
    case 'exact':
      return LONG_RUN_SECONDS
  }
}
