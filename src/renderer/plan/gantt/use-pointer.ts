import { onUnmounted, shallowRef, type ShallowRef } from 'vue'
import { placeAt } from '@shared/desk/move'
import type { ScheduledJob } from '@shared/desk/schedule'
import type { Controls } from './controls'
import { barOf, jobAt, laneAt, minutesAt, type Box, type Point } from './frame'

interface Press {
  last: Point
  /** The job under the pointer, and the minutes from its middle to the pointer. */
  grip: { entry: ScheduledJob; offset: number } | null
  isDrag: boolean
}

export interface Pointer {
  /** Where the pointer rests, with no button down. */
  hover: ShallowRef<Point | null>
  /** The outline of the dragged job, which follows the pointer. */
  ghost: ShallowRef<Box | null>
  listeners: Record<string, ((event: PointerEvent) => void) | ((event: WheelEvent) => void)>
}

const DRAG_THRESHOLD = 4
const EDGE = 16
const WHEEL_ZOOM = 1.004

/** A click selects; a drag moves a job, or pans from anywhere else; Ctrl and the wheel zoom. */
export function usePointer({ schedule, lanes, viewport, carry, selected, isEditable }: Controls): Pointer {
  const { frame } = viewport
  const hover = shallowRef<Point | null>(null)
  const ghost = shallowRef<Box | null>(null)
  let press: Press | null = null
  let edgeScroll = 0

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return
    const point = pointOf(event)
    const entry = jobAt(frame.value, lanes.value, point)
    const offset = entry ? minutesAt(frame.value, point.x) - (entry.row.start + entry.row.end) / 2 : 0
    carry.cancel()
    press = {
      last: point,
      grip: entry && isEditable() && lanes.value.kind === 'machine' ? { entry, offset } : null,
      isDrag: false,
    }
    ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  }

  function pointermove(event: PointerEvent): void {
    const point = pointOf(event)
    hover.value = press ? null : point
    if (!press) return
    const [dx, dy] = [point.x - press.last.x, point.y - press.last.y]
    if (!press.isDrag && Math.hypot(dx, dy) < DRAG_THRESHOLD) return
    if (!press.isDrag && press.grip) {
      selected.value = press.grip.entry
      carry.pickUp(press.grip.entry)
      edgeScroll = requestAnimationFrame(scrollAtEdges)
    }
    press = { ...press, last: point, isDrag: true }
    if (press.grip) follow(press)
    else viewport.panBy(-dx, -dy)
  }

  function follow({ last, grip }: Press): void {
    if (!grip) return
    const { entry, offset } = grip
    const lane = Math.max(0, Math.min(schedule.value.sequences.length - 1, laneAt(frame.value, last.y)))
    const bar = barOf(frame.value, lane, entry.row)
    ghost.value = { ...bar, x: last.x - offset * frame.value.scale - bar.width / 2 }
    carry.carryTo(placeAt(schedule.value, entry, lane, minutesAt(frame.value, last.x) - offset))
  }

  function scrollAtEdges(): void {
    if (!press || !carry.carried.value) return
    const { gutter, lanesTop, width, height } = frame.value
    const pull = (at: number, low: number, high: number): number =>
      (Math.min(0, at - low) + Math.max(0, at - high + EDGE)) / 2
    const [dx, dy] = [pull(press.last.x, gutter + EDGE, width), pull(press.last.y, lanesTop, height)]
    if (dx !== 0 || dy !== 0) {
      viewport.panBy(dx, dy)
      follow(press)
    }
    edgeScroll = requestAnimationFrame(scrollAtEdges)
  }

  function pointerup(): void {
    if (press?.isDrag) carry.drop()
    else if (press) selected.value = jobAt(frame.value, lanes.value, press.last)
    release()
  }

  function release(): void {
    if (press) carry.cancel()
    cancelAnimationFrame(edgeScroll)
    press = ghost.value = null
  }

  function wheel(event: WheelEvent): void {
    const fitsInHeight = viewport.extent.value.height <= frame.value.height
    if (event.ctrlKey || event.metaKey) viewport.zoom(WHEEL_ZOOM ** -event.deltaY, pointOf(event).x)
    else if (fitsInHeight && !viewport.isFitted.value) viewport.panBy(event.deltaX + event.deltaY, 0)
    else return
    event.preventDefault()
  }

  function pointerleave(): void {
    hover.value = null
  }

  onUnmounted(release)
  return {
    hover,
    ghost,
    listeners: { pointerdown, pointermove, pointerup, pointercancel: release, pointerleave, wheel },
  }
}

function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect()
  return { x: clientX - left, y: clientY - top }
}
