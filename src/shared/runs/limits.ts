import type { Instance } from '../model/instance'
import type { Settings } from '../solvers/settings'

const LONG_RUN_SECONDS = 60
const SHORT_RUN_SECONDS = 2

/** What it takes to finish a plan in a hurry, to send, check and write it, and to free a run's memory. */
const WRAP_UP_SECONDS = { job: 3.5e-5, jobOnMachine: 6e-8, changeover: 3e-7 }
/** However long that takes, a run keeps this share of its limit. */
const LEAST_SHARE = 1 / 3

/** Settles the workers and the time limit where the user left them open. The default search needs no limit. */
export function resolveLimits(settings: Settings, instance: Instance, cores: number): Settings {
  return {
    ...settings,
    workers: settings.workers ?? defaultWorkers(cores),
    timeLimit:
      settings.timeLimit === null
        ? defaultTimeLimit(settings, instance)
        : lessWrapUp(settings.timeLimit, instance),
  }
}

/** One core stays free for the window, where there are more than two. */
export function defaultWorkers(cores: number): number {
  return Math.max(1, cores > 2 ? cores - 1 : cores)
}

/** A small shop's search may converge before the bound beside it has begun. With no limit, the bound gets this long. */
export function leastBoundSeconds({ timeLimit, generations, stall }: Settings): number {
  return (timeLimit ?? generations ?? stall) === null ? SHORT_RUN_SECONDS : 0
}

function lessWrapUp(seconds: number, { jobs, machines, changeovers = [] }: Instance): number {
  const { job, jobOnMachine, changeover } = WRAP_UP_SECONDS
  const wrapUp = (job + jobOnMachine * machines.length) * jobs.length + changeover * changeovers.length
  return Math.max(LEAST_SHARE * seconds, seconds - wrapUp)
}

function defaultTimeLimit({ method, generations, bound }: Settings, { jobs }: Instance): number | null {
  const bySize = Math.min(30, Math.max(SHORT_RUN_SECONDS, Math.round(jobs.length / 40)))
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
