import { fontArrivals } from './fonts'

export interface TextStyle {
  size: number
  weight: number
  isNumeric?: boolean
}

const MOST_MEASURED = 60
const MOST_KEPT = 5000
const known = new Map<string, number>()

/** The pixels that the widest of some texts takes on the page. */
export function widthFor(texts: Iterable<string>, style: TextStyle): number {
  // With the widest digit for each, thousands of ids or dates come in a few shapes.
  const shapes = new Set(Array.from(texts, (text) => text.replace(/\d/g, '4').replace(/\s+/g, ' ')))
  const lines = [...shapes]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_MEASURED)
    .join('\n')
  const key = `${fontArrivals.value} ${JSON.stringify(style)} ${lines}`
  if (known.size > MOST_KEPT) known.clear()
  if (!known.has(key)) known.set(key, measure(lines, style))
  return known.get(key)!
}

/** In the page itself: a canvas knows nothing of tabular figures. */
function measure(lines: string, { size, weight, isNumeric }: TextStyle): number {
  const probe = document.createElement('div')
  probe.style.cssText = `position: fixed; visibility: hidden; white-space: pre; font-size: ${size}px; font-weight: ${weight}`
  probe.classList.toggle('numeric', !!isNumeric)
  probe.textContent = lines
  document.body.append(probe)
  const { width } = probe.getBoundingClientRect()
  probe.remove()
  return Math.ceil(width)
}
