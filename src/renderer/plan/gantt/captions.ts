import { describeHold } from '@shared/desk/hold'
import { ordersOf } from '@shared/desk/orders'
import { pausesOf, type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import { formatDuration, formatList, formatOwnValue } from '@shared/model/format'
import { lengthOf } from '@shared/model/intervals'
import { measureLabel } from '@shared/model/measure-words'
import type { TimeWords } from '@shared/model/time-words'
import type { Tone } from '../../ui'
import { costWords, describeLateness, describePin, formatChange } from '../wording'
import type { Scene } from './scene'
import type { Carried } from './use-carry'

/** What the chart says of something: shown in a tooltip, and read out to a screen reader. */
export interface Caption {
  title: string
  lines: string[]
  /** The planner's own columns. */
  facts?: [header: string, value: string][]
  tone?: Tone
}

export function spoken({ title, lines, facts = [] }: Caption): string {
  return [title, ...lines, ...facts.map((fact) => fact.join(': '))]
    .map((line) => (line.endsWith('.') ? line : `${line}.`))
    .join(' ')
}

export function jobCaption({ schedule, headers }: Scene, words: TimeWords, entry: ScheduledJob): Caption {
  const { job, row, changeover, afterHorizon } = entry
  const paused = lengthOf(pausesOf(schedule, entry))
  const lines = [
    `${row.machine}, ${words.span(row)}`,
    ...describeDue(schedule, words, entry),
    changeover > 0 && `Begins with a changeover of ${formatDuration(changeover)}`,
    paused > 0 && `Pauses for ${formatDuration(paused)}`,
    job.after?.length && `After ${formatList(job.after.map((step) => step.job))}`,
    job.tools?.length && `Holds ${formatList(job.tools)}`,
    row.period !== null && `Period ${row.period}${afterHorizon ? ', after the horizon' : ''}`,
    describePin(job),
  ]
  return {
    title: job.family ? `${job.id} (${job.family})` : job.id,
    lines: lines.filter((line): line is string => Boolean(line)),
    facts: headers
      .map((header): [string, string] => [header, formatOwnValue(job.extra?.[header])])
      .filter(([, value]) => value !== ''),
  }
}

/** An early step has no due date of its own, and its order's is what matters. */
function describeDue(schedule: Schedule, words: TimeWords, entry: ScheduledJob): string[] {
  const { job, order } = entry
  if (job.due !== undefined) return [describeLateness(entry), `Due ${words.due(entry.job)}`]
  const last = ordersOf(schedule).get(order)!.last
  if (last.job.due === undefined) return [describeLateness(entry)]
  return [
    `Order ${order} is ${last.delay > 0 ? describeLateness(last) : 'on time'}`,
    `Due ${words.due(last.job)}`,
  ]
}

/** `shown` is the plan that the drop would give. */
export function carryCaption(shown: Schedule, words: TimeWords, { entry, outcome }: Carried): Caption {
  if (!outcome) return { title: `Moving ${entry.job.id}`, lines: ['It is in its own place'] }
  if ('refusal' in outcome) return { title: 'Not possible', lines: [outcome.refusal], tone: 'danger' }
  const { row, costChange, lateChange } = outcome
  const { label, format } = costWords(shown.instance)
  const change = formatChange(costChange, format)
  const hold = describeHold(shown, shown.jobs.get(row.job)!)
  return {
    title: `${label} ${change}`,
    lines: [
      `${row.machine}, ${words.span(row)}`,
      ...(hold ? [hold] : []),
      `${measureLabel('late-jobs', shown.instance)} ${formatChange(lateChange)}`,
    ],
    tone: change === '±0' ? undefined : costChange < 0 ? 'success' : 'warning',
  }
}
