import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { Frame } from './frame'
import type { Ink } from './ink'
import type { Axis } from './time-axis'

export type Pen = CanvasRenderingContext2D

/** All that one picture of the chart shows. */
export interface Scene {
  frame: Frame
  ink: Ink
  schedule: Schedule
  axis: Axis
  /** By lane, from 0 to 1. */
  utilisation: number[]
  /** How many leading characters all job ids share; a narrow bar leaves them out. */
  idPrefix: number
  selected: ScheduledJob | undefined
  /** Whether the selected job is being moved. */
  isCarrying: boolean
  /** The ids that a search found; the other jobs fade. Null without a search. */
  found: Set<string> | null
}

export function fill(
  pen: Pen,
  style: string | CanvasPattern,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  pen.fillStyle = style
  pen.fillRect(x, y, width, height)
}

export function dashedLine(pen: Pen, colour: string, from: [number, number], to: [number, number]): void {
  const onPixel = (value: number): number => Math.round(value) + 0.5
  pen.strokeStyle = colour
  pen.setLineDash([4, 3])
  pen.beginPath()
  pen.moveTo(onPixel(from[0]), onPixel(from[1]))
  pen.lineTo(onPixel(to[0]), onPixel(to[1]))
  pen.stroke()
  pen.setLineDash([])
}

export function setFont(pen: Pen, { font }: Ink, size: number, weight = 400): void {
  pen.font = `${weight} ${size}px ${font}`
}

export function write(
  pen: Pen,
  colour: string,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign = 'left',
): void {
  pen.fillStyle = colour
  pen.textAlign = align
  pen.fillText(text, x, y)
}

/** The text, or as much of its end as fits: ids tend to differ there. Empty when too little would be left. */
export function fitted(pen: Pen, text: string, width: number): string {
  const fullWidth = pen.measureText(text).width
  if (fullWidth <= width) return text
  const kept = Math.floor((text.length * (width - 12)) / fullWidth)
  return kept >= 3 ? `…${text.slice(-kept)}` : ''
}
