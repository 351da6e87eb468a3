import { messageOf } from '../model/input-error'
import type { Settings } from '../solvers/settings'
import { isReplayable, type Task } from '../solvers/solver'
import { Migration } from './migration'
import type { Lease, WorkerPool } from './pool'
import type { FromWorker } from './protocol'
import type { Ending, Run, RunOutcome, RunProgress, RunRequest } from './run'
import { RunRecord } from './run-record'
import { isAwaited, spendsItsWorker, tasksOf } from './tasks'

const TICK_MILLISECONDS = 100
/** How long a worker has to hand in its last plan before it is killed. */
const GRACE_MILLISECONDS = 300
/** `mip` may never find a plan, so it is not awaited for long past its time limit. */
const MIP_OVERTIME_SECONDS = 2

/** Leads one run from the start of its tasks to its outcome. */
export class Coordinator implements Run {
  readonly outcome: Promise<RunOutcome>
  private resolve!: (outcome: RunOutcome) => void
  private readonly tasks: Task[]
  private readonly record: RunRecord
  private readonly migration: Migration
  /** The tasks still at work, by their place in `tasks`. */
  private readonly leases = new Map<number, Lease>()
  private readonly ticker = setInterval(() => this.tick(), TICK_MILLISECONDS)
  private graceTimer?: ReturnType<typeof setTimeout>
  private ending: Ending | null = null
  private error: string | null = null

  constructor(
    request: RunRequest,
    private readonly settings: Settings,
    pool: WorkerPool,
    private readonly onProgress?: (progress: RunProgress) => void,
  ) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve))
    this.tasks = tasksOf(request, settings)
    this.record = new RunRecord(request.instance, settings)
    const islands = this.tasks.filter(({ solver }) => solver === 'memetic').length
    this.migration = new Migration(islands, (island, plans) =>
      this.leases.get(island)?.send({ type: 'migrants', plans }),
    )
    try {
      this.tasks.forEach((task, place) => this.start(task, place, pool))
    } catch (error) {
      this.crash(messageOf(error))
    }
  }

  stop(): void {
    this.end('stopped')
  }

  private start(task: Task, place: number, pool: WorkerPool): void {
    const lease = pool.lease({
      message: (message) => {
        try {
          this.receive(place, message)
        } catch (error) {
          this.crash(messageOf(error))
        }
      },
      exit: (reason) => {
        this.leases.delete(place)
        this.crash(reason)
      },
    })
    this.leases.set(place, lease)
    lease.send({ type: 'start', task, startedAt: this.record.startedAt })
  }

  private receive(place: number, message: FromWorker): void {
    switch (message.type) {
      case 'emigrant':
        return this.migration.offer(place, message.plan)
      case 'finished':
        this.release(place)
        if (this.tasks[place].solver === 'memetic') this.migration.retire(place, this.record.planOf(place))
        if (![...this.leases.keys()].some((other) => isAwaited(this.tasks[other]))) this.end('finished')
        return
      case 'refused':
        this.release(place)
        return this.end('refused', message.message)
      case 'failed':
        this.leases.get(place)?.kill()
        this.leases.delete(place)
        return this.crash(message.message)
    }

    const before = this.record.best
    this.record.add(place, message)
    const incumbent = this.record.best
    if (incumbent && incumbent.cost < (before?.cost ?? Infinity) && !this.ending) {
      for (const [other, lease] of this.leases) {
        if (other !== place) lease.send({ type: 'incumbent', incumbent })
      }
    }
    if (this.record.isProven && this.isSettled()) this.end('finished')
  }

  /** Among equal plans the first island's wins. A replayable run waits for it, or timing would choose. */
  private isSettled(): boolean {
    const isReplayed = this.settings.method === 'memetic' && isReplayable(this.settings)
    return !isReplayed || this.record.planOf(0) === this.record.best?.plan
  }

  private release(place: number): void {
    const lease = this.leases.get(place)
    if (spendsItsWorker(this.tasks[place])) lease?.kill()
    else lease?.giveBack()
    this.leases.delete(place)
  }

  private tick(): void {
    this.onProgress?.(this.record.progress())
    const overtime = this.record.seconds - (this.settings.timeLimit ?? Infinity)
    if (overtime < 0) return
    if (this.record.best) this.end('finished')
    else if (this.settings.method === 'mip' && overtime > MIP_OVERTIME_SECONDS) this.end('finished')
  }

  private crash(reason: string): void {
    this.end('crashed', `A solver failed: ${reason}`)
  }

  /** The first reason to end stands, unless a fault follows it. The outcome waits for the workers' last word. */
  private end(ending: Ending, error: string | null = null): void {
    if (!this.ending || (error && !this.error)) [this.ending, this.error] = [ending, error]
    if (this.leases.size === 0) return this.close()
    if (this.graceTimer) return
    for (const lease of this.leases.values()) lease.send({ type: 'stop' })
    this.graceTimer = setTimeout(() => this.close(), GRACE_MILLISECONDS)
  }

  private close(): void {
    clearInterval(this.ticker)
    clearTimeout(this.graceTimer)
    for (const lease of this.leases.values()) lease.kill()
    this.leases.clear()
    const outcome = this.record.outcome(this.ending ?? 'finished', this.error)
    const isEmpty = outcome.ending === 'finished' && !outcome.result
    const error = 'No plan was found within the time limit.'
    this.resolve(isEmpty ? { ...outcome, ending: 'refused', error } : outcome)
  }
}
