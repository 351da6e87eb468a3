import { usesSteps } from '../model/features'
import { formatCount, formatDuration, formatList, formatNumber } from '../model/format'
import { formatLateCount } from '../model/measure-words'
import { sum } from '../model/sums'
import { timeWords } from '../model/time-words'
import { chainOf } from './causes'
import { capacityOf, workWithin } from './load'
import { lateOrdersOf, type Order } from './orders'
import type { Schedule, ScheduledJob } from './schedule'
import type { Summary } from './summary'

/** Less than this many minutes are not worth a planner's while. */
const WORTH_A_WORD = 30

/** What a planner can do about the bottleneck, the likeliest first. */
export function adviceFor(schedule: Schedule, { bottleneck, machines, tools }: Summary): string[] {
  const late = lateOrdersOf(schedule).filter(({ last }) => last.state === 'waiting')
  const through = (isThere: (step: ScheduledJob) => boolean): Order[] =>
    late.filter(({ last }) => chainOf(schedule, last).some(isThere))
  const named = (orders: Order[]): string =>
    formatList(
      orders.map(({ id }) => id),
      3,
    )

  switch (bottleneck) {
    case 'dates':
      return [`Agree on later dates, or release the work sooner. The latest: ${named(late)}.`]
    case 'agv':
      return [
        `The AGV carries ${formatNumber(schedule.instance.loadMax!)}. Try one more on each trip, or a shorter period.`,
      ]
    case 'tools': {
      const [{ tool }] = tools
      const orders = through(({ job }) => !!job.tools?.includes(tool))
      return [
        `Try one more ${tool}. It is needed by ${formatLateCount(orders.length, schedule.instance)}: ${named(orders)}.`,
      ]
    }
    case 'machines': {
      const worst = machines.indexOf(machines.reduce((a, b) => (b.waitingCost > a.waitingCost ? b : a)))
      return machineAdvice(
        schedule,
        worst,
        through(({ machineIndex }) => machineIndex === worst),
      )
    }
    default:
      return []
  }
}

/** `late` holds the orders that pass through the machine, the most late first. */
function machineAdvice(schedule: Schedule, machineIndex: number, late: Order[]): string[] {
  const { instance, sequences } = schedule
  const { machine, jobs } = sequences[machineIndex]
  if (late.length === 0) return []
  const words = timeWords(instance)
  const steps = late
    .flatMap(({ last }) => chainOf(schedule, last))
    .filter((step) => step.machineIndex === machineIndex)
  const stretch = { from: instance.now ?? 0, to: steps.reduce((end, { row }) => Math.max(end, row.end), 0) }
  const queue = jobs.filter(({ state, row }) => state === 'waiting' && row.end <= stretch.to)
  const until = words.moment(stretch.to, 'end')
  const advice = [
    `Add hours on ${machine.id} before ${until}. It has ${formatLateCount(late.length, instance)}, by up to ${formatDuration(late[0].delay)}.`,
  ]

  const [other] = sequences
    .map((sequence, at) => ({
      id: sequence.machine.id,
      spare:
        capacityOf(sequence.machine, stretch) -
        sum(sequence.jobs.map((entry) => workWithin(schedule, entry, stretch))),
      able: queue.filter(({ job }) => job.times[at] !== null).length,
    }))
    // In a routed shop, a machine that can run none of them is of another kind.
    .filter(
      ({ id, spare, able }) =>
        id !== machine.id && spare >= WORTH_A_WORD && (able > 0 || !usesSteps(instance)),
    )
    .sort((a, b) => b.spare - a.spare)
  if (other) {
    const able = `${other.able === 0 ? 'none' : formatNumber(other.able)} of these ${formatCount(queue.length, 'job')}`
    advice.push(`${other.id} has ${formatDuration(other.spare)} free until then, and can run ${able}.`)
  }
  const changeovers = sum(queue.map(({ changeover }) => changeover))
  if (changeovers >= WORTH_A_WORD)
    advice.push(`Changeovers take ${formatDuration(changeovers)} of ${machine.id} until then.`)
  return advice
}
