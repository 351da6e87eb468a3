import { USUAL_WORK_PER_SECOND } from './budget'

/** A new worker runs at a tenth of its pace until the engine has compiled the loops, which takes about this long. */
const WARM_UP_SECONDS = 0.6

/** How much work a second the search can count on from now on. */
export class Pace {
  /** It is measured from the older of two marks, which leaves out the slow beginning. */
  private marks = [
    { seconds: 0, work: 0 },
    { seconds: 0, work: 0 },
  ]

  after(seconds: number, work: number): number {
    if (seconds > 2 * this.marks[1].seconds) this.marks = [this.marks[1], { seconds, work }]
    const [mark] = this.marks
    const measured = seconds > mark.seconds ? (work - mark.work) / (seconds - mark.seconds) : 0
    return Math.max(measured, USUAL_WORK_PER_SECOND * (1 - (seconds / WARM_UP_SECONDS) ** 2))
  }
}
