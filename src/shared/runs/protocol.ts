import type { Plan } from '../model/plan'
import type { Incumbent, SolverEvent, Task } from '../solvers/solver'
import type { Packed } from './parcel'

export type ToWorker =
  /** `startedAt` is the run's beginning, by `Date.now()`. */
  | { type: 'start'; task: Packed<Task>; startedAt: number }
  /** A task whose only purpose is to get the code compiled. It reports nothing, and the next `start` ends it. */
  | { type: 'rehearse'; task: Task }
  | { type: 'stop' }
  | { type: 'incumbent'; incumbent: Incumbent }
  | { type: 'migrants'; plans: Plan[] }

export type FromWorker =
  | SolverEvent
  /** The worker's first word: it has loaded its code, at this `Date.now()`. */
  | { type: 'ready'; at: number }
  | { type: 'emigrant'; plan: Plan }
  /** A killed process can exit with 0, so only these three say that a task is over. */
  | { type: 'finished' }
  | { type: 'refused'; message: string }
  | { type: 'failed'; message: string }

/** A utility process, a worker thread or a Web Worker, as the coordinator sees it. */
export interface WorkerHandle {
  /** Works from the moment of spawning. */
  send(message: ToWorker): void
  /** Works from the moment of spawning, and on a worker that is busy or gone. */
  kill(): void
}

export interface WorkerListener {
  message(message: FromWorker): void
  /** The worker is gone, or could not be started. */
  exit(reason: string): void
}

export type SpawnWorker = (listener: WorkerListener) => WorkerHandle

/** The worker's end of the same channel. */
export interface WorkerPort {
  send(message: FromWorker): void
  onMessage(listener: (message: ToWorker) => void): void
}
