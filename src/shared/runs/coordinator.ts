import { messageOf } from '../model/input-error'
import type { Settings } from '../solvers/settings'
import { isReplayable, type Task } from '../solvers/solver'
import { leastBoundSeconds } from './limits'
import { Migration } from './migration'
import { pack, type Packed } from './parcel'
import type { Lease, WorkerPool } from './pool'
import type { Problem } from './problem'
import type { FromWorker } from './protocol'
import type { Ending, Reason, Run, RunOutcome, RunProgress } from './run'
import { RunRecord } from './run-record'
import { breaksTies, isAwaited, spendsItsWorker, tasksOf } from './tasks'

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
  private reason: Reason = 'done'
  private error: string | null = null

  constructor(
    problem: Problem,
    private readonly settings: Settings,
    pool: WorkerPool,
    private readonly onProgress?: (progress: RunProgress) => void,
  ) {
    this.outcome = new Promise((resolve) => (this.resolve = resolve))
    this.tasks = tasksOf(problem, settings)
    this.record = new RunRecord(problem, settings)
    const islands = this.tasks.filter(({ solver }) => solver === 'memetic').length
    this.migration = new Migration(islands, (island, plans) =>
      this.leases.get(island)?.send({ type: 'migrants', plans }),
    )
    try {
      const instance = pack(problem.open.instance)
      this.tasks.forEach((task, place) => this.start({ ...task, instance }, place, pool))
      if (this.tasks.length === 0) this.finishWithoutWork()
    } catch (error) {
      this.crash(messageOf(error))
    }
  }

  stop(): void {
    this.end('stopped', 'stopped')
  }

  private finishWithoutWork(): void {
    this.record.add(0, { type: 'plan', plan: [] })
    this.end('finished', 'proven')
  }

  private start(task: Packed<Task>, place: number, pool: WorkerPool): void {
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
      case 'ready':
        return this.record.beginAt(message.at)
      case 'emigrant':
        return this.migration.offer(place, message.plan)
      case 'finished':
        this.release(place)
        if (this.tasks[place].solver === 'memetic') this.migration.retire(place, this.record.planOf(place))
        if (this.isDone() || this.isSettled()) this.end('finished', this.record.reasonForFinishing())
        return
      case 'refused':
        this.release(place)
        return this.end('refused', 'done', message.message)
      case 'failed':
        this.leases.get(place)?.kill()
        this.leases.delete(place)
        return this.crash(message.message)
    }

    const { best, least, isProven } = this.record
    this.record.add(place, message)
    if (this.isSettled()) return this.end('finished', 'proven')
    if (!best && this.record.best && this.overtime() > GRACE_MILLISECONDS / 1000) return this.abandon()
    const isNews = this.record.best !== best || this.record.least !== least
    if (this.record.isProven !== isProven) this.shareBest()
    else if (isNews) this.shareBest(place)
  }

  private shareBest(finder?: number): void {
    const { best } = this.record
    const others = [...this.leases].filter(([place]) => place !== finder)
    if (!best || this.ending || others.length === 0) return
    const incumbent = this.record.incumbent(best)
    for (const [, lease] of others) lease.send({ type: 'incumbent', incumbent })
  }

  private isAtWork(matters: (task: Task) => boolean): boolean {
    return [...this.leases.keys()].some((place) => matters(this.tasks[place]))
  }

  private isDone(): boolean {
    if (this.isAtWork(isAwaited)) return false
    const isBoundAtWork = this.leases.size > 0 && !this.ending
    return !isBoundAtWork || this.record.seconds >= leastBoundSeconds(this.settings)
  }

  /** Among equal plans the first island's wins. A replayable run waits for it, or timing would choose. */
  private isSettled(): boolean {
    if (!this.record.isProven || this.isAtWork(breaksTies)) return false
    const isReplayed = this.settings.method === 'memetic' && isReplayable(this.settings)
    return !isReplayed || this.record.best?.task === 0
  }

  private release(place: number): void {
    const lease = this.leases.get(place)
    if (spendsItsWorker(this.tasks[place])) lease?.kill()
    else lease?.giveBack()
    this.leases.delete(place)
  }

  private tick(): void {
    this.onProgress?.(this.record.progress())
    if (this.isDone()) return this.end('finished', this.record.reasonForFinishing())
    const overtime = this.overtime()
    if (overtime < 0) return
    if (this.record.best) this.end('finished', 'time')
    else if (this.settings.method === 'mip' && overtime > MIP_OVERTIME_SECONDS) this.end('finished', 'time')
  }

  private overtime(): number {
    return this.record.seconds - (this.settings.timeLimit ?? Infinity)
  }

  /** A first plan that comes late is not kept waiting for the other workers' first plans. */
  private abandon(): void {
    for (const lease of this.leases.values()) lease.kill()
    this.leases.clear()
    this.end('finished', 'time')
  }

  private crash(reason: string): void {
    this.end('crashed', 'done', `A solver failed: ${reason}`)
  }

  /** The first reason to end stands, unless a fault follows it. The outcome waits for the workers' last word. */
  private end(ending: Ending, reason: Reason, error: string | null = null): void {
    if (!this.ending || (error && !this.error))
      [this.ending, this.reason, this.error] = [ending, reason, error]
    // A bound publishes as it goes, and may be deep in a step that it cannot leave.
    if (!this.isAtWork(isAwaited)) return this.close()
    if (this.graceTimer) return
    for (const lease of this.leases.values()) lease.send({ type: 'stop' })
    this.graceTimer = setTimeout(() => this.close(), GRACE_MILLISECONDS)
  }

  private close(): void {
    clearInterval(this.ticker)
    clearTimeout(this.graceTimer)
    for (const lease of this.leases.values()) lease.kill()
    this.leases.clear()
    const outcome = this.record.outcome(this.ending ?? 'finished', this.reason, this.error)
    const isEmpty = outcome.ending === 'finished' && !outcome.result
    const error = 'No plan was found within the time limit.'
    this.resolve(isEmpty ? { ...outcome, ending: 'refused', error } : outcome)
  }
}
