import type { Palette } from '../../ui'
import { TINT_COUNT } from './bar-tints'

export interface BarInk {
  fill: string
  edge: string
}

/** The theme's colours and the chart's own, ready for a canvas. */
export interface Ink extends Palette {
  job: BarInk
  late: BarInk
  done: BarInk
  tints: BarInk[]
  other: BarInk
  /** A machine's break. */
  off: string
  changeover: string
  load: string
  capacity: string
  fullLoad: string
  lateStripes: CanvasPattern
  downStripes: CanvasPattern
}

export function mixInk(palette: Palette): Ink {
  const style = getComputedStyle(document.documentElement)
  const token = (name: string): string => style.getPropertyValue(`--gantt-${name}`).trim()
  const bar = (name: string): BarInk => ({ fill: token(name), edge: token(`${name}-edge`) })
  return {
    ...palette,
    job: bar('job'),
    late: bar('late'),
    done: bar('done'),
    tints: Array.from({ length: TINT_COUNT }, (_, index) => bar(`tint-${index}`)),
    other: bar('other'),
    off: token('off'),
    changeover: token('changeover'),
    load: token('load'),
    capacity: token('capacity'),
    fullLoad: token('full-load'),
    lateStripes: stripes(token('late-edge'), token('late'), 2.4),
    downStripes: stripes(palette.borderStrong, palette.surfaceMuted, 0.8),
  }
}

function stripes(colour: string, ground: string, thickness: number): CanvasPattern {
  const size = 6
  const pen = new OffscreenCanvas(size, size).getContext('2d')!
  pen.fillStyle = ground
  pen.fillRect(0, 0, size, size)
  pen.strokeStyle = colour
  pen.lineWidth = thickness
  for (const offset of [0, size, 2 * size]) {
    pen.moveTo(offset - size - 1, size + 1)
    pen.lineTo(offset + 1, -1)
  }
  pen.stroke()
  return pen.createPattern(pen.canvas, 'repeat')!
}
