import type { Task } from '../solvers/solver'
import type { SpawnWorker, ToWorker, WorkerHandle, WorkerListener } from './protocol'

/** A worker on loan, until it is given back or killed. After that its listener hears nothing. */
export interface Lease extends WorkerHandle {
  giveBack(): void
}

interface PooledWorker {
  handle: WorkerHandle
  listener: WorkerListener | null
  idleTimer?: ReturnType<typeof setTimeout>
}

/** A planner may look at a plan for this long, and still find the workers warm. */
const IDLE_MILLISECONDS = 10 * 60_000

/** Keeps workers for a while between runs: the next run then starts at once, on compiled code. */
export class WorkerPool {
  private readonly workers = new Set<PooledWorker>()

  constructor(private readonly spawn: SpawnWorker) {}

  lease(listener: WorkerListener): Lease {
    const worker = [...this.workers].find((candidate) => !candidate.listener) ?? this.add()
    clearTimeout(worker.idleTimer)
    worker.listener = listener
    const isHeld = (): boolean => worker.listener === listener
    return {
      send: (message: ToWorker) => {
        if (isHeld()) worker.handle.send(message)
      },
      kill: () => {
        if (isHeld()) this.remove(worker)
      },
      giveBack: () => {
        if (isHeld()) this.rest(worker)
      },
    }
  }

  /** Starts workers until there are `count`, and keeps the idle ones for longer. New ones take the rehearsal. */
  fill(count: number, rehearsal?: () => Task): void {
    while (this.workers.size < count) {
      const { handle } = this.add()
      if (rehearsal) handle.send({ type: 'rehearse', task: rehearsal() })
    }
    for (const worker of this.workers) if (!worker.listener) this.rest(worker)
  }

  close(): void {
    for (const worker of this.workers) this.remove(worker)
  }

  private rest(worker: PooledWorker): void {
    worker.listener = null
    clearTimeout(worker.idleTimer)
    worker.idleTimer = setTimeout(() => this.remove(worker), IDLE_MILLISECONDS)
  }

  private add(): PooledWorker {
    const worker: PooledWorker = {
      listener: null,
      handle: this.spawn({
        message: (message) => worker.listener?.message(message),
        exit: (reason) => {
          const { listener } = worker
          this.remove(worker)
          listener?.exit(reason)
        },
      }),
    }
    this.workers.add(worker)
    return worker
  }

  private remove(worker: PooledWorker): void {
    if (!this.workers.delete(worker)) return
    clearTimeout(worker.idleTimer)
    worker.listener = null
    worker.handle.kill()
  }
}
