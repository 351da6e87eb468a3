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

const IDLE_MILLISECONDS = 30_000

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
        if (!isHeld()) return
        worker.listener = null
        worker.idleTimer = setTimeout(() => this.remove(worker), IDLE_MILLISECONDS)
      },
    }
  }

  close(): void {
    for (const worker of this.workers) this.remove(worker)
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
