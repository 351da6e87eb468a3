import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { BarField } from './bar-fields'

type Measure = (text: string) => number

/** Gives the label for a bar with so many pixels of room. */
export type Labeller = (entry: ScheduledJob, room: number) => string

/** The labeller of one picture, at `scale` pixels a minute. */
export type LabelRule = (scale: number, measure: Measure) => Labeller

const LEAST_DROPPED = 3
const NEARLY_ALL = 0.8

/**
 * A bar shows as many whole words as fit, and an id is one word. While a bar of the usual length is too
 * narrow for an id, all bars leave out the beginning that nearly all ids share.
 */
export function labelRule({ jobs }: Schedule, { text, isId }: BarField): LabelRule {
  if (!isId) return (_, measure) => (entry, room) => wholeWords(text(entry), room, measure)
  const entries = [...jobs.values()]
  const ids = entries.map(text)
  const longest = ids.reduce((a, b) => (b.length > a.length ? b : a), '')
  const lengths = Float64Array.from(entries, ({ row }) => row.end - row.start).sort()
  const usualLength = lengths[Math.floor(lengths.length / 3)]
  const shared = usualBeginning(ids)

  return (scale, measure) => {
    const dropped = shared.length >= LEAST_DROPPED && measure(longest) > usualLength * scale ? shared : ''
    return (entry, room) => {
      const id = text(entry)
      const label = (id.startsWith(dropped) && id.slice(dropped.length)) || id
      return measure(label) <= room ? label : ''
    }
  }
}

function wholeWords(text: string, room: number, measure: Measure): string {
  if (measure(text) <= room) return text
  for (let end = text.lastIndexOf(' '); end > 0; end = text.lastIndexOf(' ', end - 1)) {
    const label = `${text.slice(0, end)}…`
    if (measure(label) <= room) return label
  }
  return ''
}

/** The longest beginning of nearly all ids, so that a rush order or two do not undo it. Never the whole of an id. */
function usualBeginning(ids: string[]): string {
  const sorted = [...new Set(ids)].sort()
  const span = Math.max(1, Math.ceil(NEARLY_ALL * sorted.length) - 1)
  let best = ''
  for (let at = 0; at + span < sorted.length; at++) {
    const [a, b] = [sorted[at], sorted[at + span]]
    let length = 0
    while (length + 1 < Math.min(a.length, b.length) && a[length] === b[length]) length++
    if (length > best.length) best = a.slice(0, length)
  }
  // Ids of the same series that lie just outside it, such as WO-200 after WO-199, are shortened alike.
  const stem = best.replace(/\d+$/, '')
  const series = sorted.filter((id) => id.startsWith(stem))
  while (best !== stem && !series.every((id) => id.startsWith(best))) best = best.slice(0, -1)
  return best
}
