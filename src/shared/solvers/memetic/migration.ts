import { isReplayable, type Incumbent, type SolverContext, type Task } from '../solver'
import type { Entry, Standings } from './standings'

/** Islands that keep in step exchange their best plans after so much work for each job, up to a limit. */
const WORK_PER_JOB = 9000
const MOST_WORK = 1e7

/** Brings the other islands' best plans into the standings. */
export class Migration {
  /** Whether the run has proven that no plan has less of the first measure than one that it holds. */
  isProven = false
  private readonly keepsInStep: boolean
  private readonly stride: number
  private exchanges = 0
  private seen: Incumbent | null = null

  constructor(
    private readonly standings: Standings,
    private readonly task: Task,
    private readonly context: SolverContext,
  ) {
    this.keepsInStep = isReplayable(task.settings)
    this.stride = Math.min(WORK_PER_JOB * task.instance.jobs.length, MOST_WORK)
  }

  /** Whether `receive` has anything to do, once the island has done so much work in all. */
  isDue(work: number): boolean {
    return this.isExchangeDue(work) || this.news() !== null
  }

  async receive(work: number): Promise<Entry[]> {
    const { standings, context } = this
    const news = this.news()
    if (news) {
      this.seen = news
      this.isProven = news.isProven
      standings.enter(news, news.least)
      return [news]
    }
    this.exchanges = Math.floor(work / this.stride)
    const entries = (await context.exchange(standings.champion.plan)).map((plan) => standings.price(plan))
    for (const entry of entries) standings.enter(entry)
    return entries
  }

  private isExchangeDue(work: number): boolean {
    return this.keepsInStep && work >= (this.exchanges + 1) * this.stride
  }

  /** What arrives by the clock must not steer a search that a seed replays. One with a bound beside it is none. */
  private news(): Incumbent | null {
    const incumbent = this.context.incumbent()
    if (!incumbent || incumbent === this.seen) return null
    return !this.keepsInStep || (incumbent.isProven && this.task.settings.bound) ? incumbent : null
  }
}
