import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { Job } from '@shared/model/instance'
import type { LabelRule } from './bar-labels'
import type { Tints } from './bar-tints'
import type { Frame } from './frame'
import type { Ink } from './ink'
import type { Lanes } from './lanes'
import type { Axis } from './time-axis'

export type Pen = CanvasRenderingContext2D

/** All that one picture of the chart shows. */
export interface Scene {
  frame: Frame
  ink: Ink
  schedule: Schedule
  lanes: Lanes
  axis: Axis
  /** By machine, from 0 to 1. */
  utilisation: number[]
  labelRule: LabelRule
  tints: Tints | undefined
  /** The planner's own columns that a tooltip shows. */
  headers: string[]
  selected: ScheduledJob | undefined
  /** Those of the selected job's order. */
  steps: Job[]
  /** Whether the selected job is being moved. */
  isCarrying: boolean
  /** The ids that a search found, and the selected order's; the other jobs fade. Null if none stand out. */
  lit: Set<string> | null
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
