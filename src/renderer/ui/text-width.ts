import { fontArrivals } from './fonts'

export interface TextStyle {
  size: number
  weight: number
}

const MOST_MEASURED = 60
const MOST_KEPT = 5000
const known = new Map<string, number>()

/** The pixels that the widest of some texts takes on the page. */
export function widthFor(texts: Iterable<string>, { size, weight }: TextStyle): number {
  // Digits are all of one width, so thousands of ids or dates come in a few shapes.
  const shapes = new Set(Array.from(texts, (text) => text.replace(/\d/g, '0').replace(/\s+/g, ' ')))
  const lines = [...shapes]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_MEASURED)
    .join('\n')
  const key = `${fontArrivals.value} ${size} ${weight} ${lines}`
  if (known.size > MOST_KEPT) known.clear()
  if (!known.has(key)) known.set(key, measure(lines, { size, weight }))
  return known.get(key)!
}

/** In the page itself: a canvas knows nothing of tabular figures. */
function measure(lines: string, { size, weight }: TextStyle): number {
  const probe = document.createElement('div')
  probe.style.cssText = `position: fixed; visibility: hidden; white-space: pre; font-size: ${size}px; font-weight: ${weight}`
  probe.textContent = lines
  document.body.append(probe)
  const { width } = probe.getBoundingClientRect()
  probe.remove()
  return Math.ceil(width)
}
