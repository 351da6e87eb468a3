/** One job of the list, worked out in words, by which a planner sees at a glance whether it was understood. */
import { createClock } from '../../model/calendar'
import { dayEndingAt, formatCount, formatDuration, formatList, formatNumber } from '../../model/format'
import type { Instance, Job } from '../../model/instance'
import { inStepOrder } from '../../model/steps'
import { statedTime, timeWords } from '../../model/time-words'
import { cyclesOf } from '../read/factors'
import type { Workings } from '../read/read-shop'
import { HINTS } from '../words/lexicon'

const MOST_STEPS = 4

/** `quantityHeader` may name what is counted, as "Panels" does. */
export function workedJob(instance: Instance, workings: Workings, quantityHeader = ''): string[] {
  const { jobs, machines } = instance
  const first = jobs.find(({ progress }) => !progress) ?? jobs[0]
  const steps =
    first.order === undefined ? [first] : inStepOrder(jobs).filter(({ order }) => order === first.order)
  const noun = quantityHeader.toLowerCase()
  const pieces = noun.endsWith('s') && HINTS.is('piece', noun) ? noun : 'pieces'

  function timeOf(job: Job): string {
    const able = machines.flatMap(({ id }, at) =>
      job.times[at] === null ? [] : { id, minutes: job.times[at] },
    )
    const [fastest, ...others] = able.sort((a, b) => a.minutes - b.minutes)
    const sum = sumOf(job, fastest.id, workings, pieces)
    const holds = job.tools ? `, with ${formatList(job.tools)}` : ''
    const takes = `${job.id} takes ${lengthOf(fastest.minutes)} on ${fastest.id}${holds}${sum && `: ${sum}`}.`
    if (others.length === 0) return takes
    const [least, most] = [others[0], others.at(-1)!].map(({ minutes }) => lengthOf(minutes))
    const names =
      others.length === 1
        ? others[0].id
        : `one of ${formatList(
            others.map(({ id }) => id),
            3,
          )}`
    return `${takes} It may run on ${names} instead (${least === most ? least : `${least} to ${most}`}).`
  }

  const lines = steps.slice(0, MOST_STEPS).map((job, at) => afterOf(job, steps[at - 1]) + timeOf(job))
  const rest = steps.length > MOST_STEPS ? `And ${formatCount(steps.length - MOST_STEPS, 'more step')}. ` : ''
  return [
    ...lines,
    rest + datesOf(steps[0], steps.findLast(({ due }) => due !== undefined) ?? steps[0], instance),
  ]
}

function afterOf({ after = [] }: Job, above: Job | undefined): string {
  if (after.length === 0) return ''
  const [{ job, wait }] = after
  if (after.length === 1 && job === above?.id) return wait ? `${lengthOf(wait)} later, ` : 'Then '
  return `After ${formatList(after.map(({ job }) => job))}, `
}

/** How its time on a machine comes about; empty where it stands in the list as it is. */
function sumOf(job: Job, machine: string, { entries, listed }: Workings, pieces: string): string {
  const { step, quantity = 0 } = entries.find((entry) => entry.job.id === job.id)!
  const own = listed.get(machine)
  const offer = step.offers.findLast((offer) => (offer.machine ?? machine) === machine)
  const perPiece = offer ? offer.perPiece : own?.minutesPerPiece
  const speed = offer?.isGeneral ? own?.speed : undefined
  const setup = (offer?.setup ?? 0) + step.setup + (own?.setup ?? 0)
  const { cavities, scrap, passes, efficiency } = step.factors
  const ordered = `${formatNumber(quantity)} ${pieces}`
  const reasons = [
    ordered,
    cavities && `${formatNumber(cavities)} a cycle`,
    scrap && `${formatNumber(scrap * 100)}% scrap`,
  ].filter(Boolean)
  const cycles =
    reasons.length > 1
      ? `${formatCount(cyclesOf(quantity, step.factors), 'cycle')} (${reasons.join(', ')})`
      : ordered
  const terms = [
    offer?.perLot && lengthOf(offer.perLot),
    perPiece !== undefined && `${cycles} × ${lengthOf(perPiece)}`,
  ].filter(Boolean)
  const parts = [
    terms.join(' + '),
    passes && passes !== 1 && `× ${formatNumber(passes)} passes`,
    efficiency && efficiency !== 1 && `÷ efficiency ${formatNumber(efficiency)}`,
    speed && speed !== 1 && `÷ speed ${formatNumber(speed)}`,
    own?.uptime && own.uptime !== 1 && `÷ uptime ${formatNumber(own.uptime)}`,
    setup > 0 && `+ ${lengthOf(setup)} setup`,
  ].filter(Boolean)
  return parts.length > 1 || perPiece !== undefined ? parts.join(' ') : ''
}

function datesOf(first: Job, last: Job, instance: Instance): string {
  const words = timeWords(instance)
  const { calendar } = instance
  const isDay =
    calendar &&
    last.due !== undefined &&
    dayEndingAt(statedTime(createClock(calendar), last.due, 'end', last.stated?.due)) !== undefined
  const when = calendar
    ? words.due(last)
    : `${lengthOf(Math.abs(last.due ?? 0))} ${last.due! < 0 ? 'before' : 'after'} the start`
  return [
    first.release > 0 &&
      `Released ${calendar ? words.moment(first.release, 'start') : `after ${lengthOf(first.release)}`}.`,
    last.due === undefined ? 'It has no due date.' : `Due ${when}${isDay ? ', end of day' : ''}.`,
    last.weight !== 1 && `Weight ${formatNumber(last.weight)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** `22 s`, `96 min`, `5 h 20 min` */
export function lengthOf(minutes: number): string {
  if (minutes > 0 && minutes < 1) return `${formatNumber(minutes * 60)} s`
  return minutes < 120 ? `${formatNumber(minutes)} min` : formatDuration(minutes)
}
