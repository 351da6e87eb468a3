import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { BarField } from './bar-fields'

type Measure = (text: string) => number

/** Gives the label for a bar with so many pixels of room. */
export type Labeller = (entry: ScheduledJob, room: number) => string

/** The labeller of one picture, at `scale` pixels a minute. */
export type LabelRule = (scale: number, measure: Measure) => Labeller

const LEAST_DROPPED = 3

/**
 * A bar shows as many whole words as fit, and an id is one word. While a bar of the usual length is too
 * narrow for an id, all bars leave out the beginning that all ids share.
 */
export function labelRule({ jobs }: Schedule, { text, isId }: BarField): LabelRule {
  if (!isId) return (_, measure) => (entry, room) => wholeWords(text(entry), room, measure)
  const entries = [...jobs.values()]
  const ids = entries.map(text)
  const longest = ids.reduce((a, b) => (b.length > a.length ? b : a), '')
  const lengths = Float64Array.from(entries, ({ row }) => row.end - row.start).sort()
  const usualLength = lengths[Math.floor(lengths.length / 3)]
  const shared = sharedLength(ids)

  return (scale, measure) => {
    const dropped = shared >= LEAST_DROPPED && measure(longest) > usualLength * scale ? shared : 0
    return (entry, room) => {
      const label = text(entry).slice(dropped)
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

/** Never the whole of an id. */
function sharedLength(ids: string[]): number {
  const [first] = ids
  if (ids.every((id) => id === first)) return 0
  let length = 0
  while (ids.every((id) => length + 1 < id.length && id[length] === first[length])) length++
  return length
}
