import {
  computed,
  onMounted,
  onUnmounted,
  reactive,
  ref,
  watchPostEffect,
  type ComputedRef,
  type Ref,
} from 'vue'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { PlannedJob } from '@shared/model/plan'
import { barOf, minutesAt, xOf, type Frame } from './frame'
import type { Lanes } from './lanes'
import { layoutOf } from './layout'

export interface Viewport {
  frame: ComputedRef<Frame>
  /** The size of the whole chart, for the scroll bars. */
  extent: ComputedRef<{ width: number; height: number }>
  isFitted: ComputedRef<boolean>
  /** Keeps the moment at `x` in place; by default the selected job, if in sight, or else the middle. */
  zoom: (factor: number, x?: number) => void
  fit: () => void
  panBy: (dx: number, dy: number) => void
  reveal: (lane: number, row: PlannedJob) => void
  onScroll: () => void
}

const LANE_HEIGHT = { least: 24, most: 44 }
/** Browsers lay out nothing wider than some 16 million pixels on a dense screen. */
const WIDEST = 8e6
const REVEAL_MARGIN = 40

/** Zoom and pan over an element's own scroll bars, so that wheels, touch pads and touch all work. */
export function useViewport(
  scroller: Readonly<Ref<HTMLElement | null>>,
  schedule: Readonly<Ref<Schedule>>,
  lanes: Readonly<Ref<Lanes>>,
  selected: Readonly<Ref<ScheduledJob | undefined>>,
): Viewport {
  const size = reactive({ width: 0, height: 0 })
  const scroll = reactive({ from: 0, top: 0 })
  /** Null keeps the whole plan in sight, however it changes. */
  const chosenScale = ref<number | null>(null)

  const measures = computed(() => layoutOf(schedule.value, lanes.value))
  const layout = computed(() => {
    const { gutter, lanesTop } = measures.value
    const count = lanes.value.all.length
    const laneHeight = clamp(
      Math.floor((size.height - lanesTop) / count),
      LANE_HEIGHT.least,
      LANE_HEIGHT.most,
    )
    const plotWidth = Math.max(1, size.width - gutter)
    return { ...measures.value, laneHeight, plotWidth, height: lanesTop + count * laneHeight }
  })

  function withinLimits(scale: number): number {
    const { span, plotWidth } = layout.value
    // The closest view shows a quarter of an hour, or a hundredth of a plan shorter than a day.
    return clamp(scale, plotWidth / span, Math.min(WIDEST / span, plotWidth / Math.min(15, span / 100)))
  }

  const frame = computed((): Frame => {
    const { begin, span, plotWidth, height, ...parts } = layout.value
    const scale = withinLimits(chosenScale.value ?? 0)
    const from = clamp(scroll.from, begin, begin + span - plotWidth / scale)
    const scrollTop = Math.round(clamp(scroll.top, 0, height - size.height))
    return { ...size, ...parts, scale, from, scrollTop }
  })
  const isFitted = computed(() => frame.value.scale === withinLimits(0))
  const extent = computed(() => {
    const { gutter, span, height } = layout.value
    return { width: isFitted.value ? 0 : gutter + span * frame.value.scale, height }
  })

  function focusX(): number {
    const { gutter, width } = frame.value
    const row = selected.value?.row
    const x = row ? xOf(frame.value, (row.start + row.end) / 2) : -1
    return x >= gutter && x <= width ? x : (gutter + width) / 2
  }

  function zoom(factor: number, x = focusX()): void {
    const anchor = Math.max(x, frame.value.gutter)
    const moment = minutesAt(frame.value, anchor)
    const scale = withinLimits(frame.value.scale * factor)
    chosenScale.value = scale > withinLimits(0) ? scale : null
    scroll.from = moment - (anchor - frame.value.gutter) / scale
  }

  function panBy(dx: number, dy: number): void {
    const { from, scale, scrollTop } = frame.value
    scroll.from = from + dx / scale
    scroll.top = scrollTop + dy
  }

  function reveal(lane: number, row: PlannedJob): void {
    const { gutter, lanesTop, width, height } = frame.value
    const bar = barOf(frame.value, lane, row)
    panBy(
      overhang(bar.x, bar.width, gutter, width, REVEAL_MARGIN),
      overhang(bar.y, bar.height, lanesTop, height, 4),
    )
  }

  const scrolled = (): number => (frame.value.from - layout.value.begin) * frame.value.scale
  const isBehind = ({ scrollLeft, scrollTop }: HTMLElement): boolean =>
    Math.abs(scrollLeft - scrolled()) > 1 || Math.abs(scrollTop - frame.value.scrollTop) >= 1

  function onScroll(): void {
    const element = scroller.value
    if (!element || !isBehind(element)) return
    scroll.from = layout.value.begin + element.scrollLeft / frame.value.scale
    scroll.top = element.scrollTop
  }

  watchPostEffect(() => {
    const { scrollTop } = frame.value
    if (scroller.value && isBehind(scroller.value)) scroller.value.scrollTo(scrolled(), scrollTop)
  })
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.width = Math.floor(contentRect.width)
    size.height = Math.floor(contentRect.height)
  })
  onMounted(() => observer.observe(scroller.value!))
  onUnmounted(() => observer.disconnect())

  return { frame, extent, isFitted, zoom, fit: () => (chosenScale.value = null), panBy, reveal, onScroll }
}

/** How far to scroll to bring a stretch between `low` and `high`; 0 if it is there, or fills them. */
function overhang(start: number, length: number, low: number, high: number, margin: number): number {
  if (start < low === start + length > high) return 0
  const toStart = start - low - margin
  return start < low ? toStart : Math.min(toStart, start + length - high + margin)
}

/** Where the limits cross, the lower one wins. */
function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value))
}
