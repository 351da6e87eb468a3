import { computed, onMounted, onUnmounted, ref, type ComputedRef, type Ref } from 'vue'
import { sum } from '@shared/model/sums'
import type { Column } from './table'
import { widthFor } from './text-width'

export type Widths = Record<string, number>

/** As in `virtual-table.css`. */
const STYLES = {
  head: { size: 12, weight: 600 },
  first: { size: 13, weight: 600 },
  other: { size: 13, weight: 400 },
}
const PADDING = { first: 25, other: 17 }
const SORT_ARROW = 10
/** A long remark is cut here, so that it leaves room for the rest. */
const WIDEST = 360
const MOST_CELLS = 8000
const LEAST_ROWS = 40

/** Each column is as wide as its text and its share of the room left over, unless the planner has `chosen` a width. */
export function useColumnWidths<Row>(
  table: Readonly<Ref<HTMLElement | null>>,
  content: () => { rows: readonly Row[]; columns: Column<Row>[] },
  chosen: Readonly<Ref<Widths>>,
): ComputedRef<number[]> {
  const room = ref(0)
  const observer = new ResizeObserver(([{ contentRect }]) => (room.value = contentRect.width))
  onMounted(() => observer.observe(table.value!))
  onUnmounted(() => observer.disconnect())

  const needed = computed(() => {
    const { rows, columns } = content()
    const step = Math.ceil(rows.length / Math.max(LEAST_ROWS, MOST_CELLS / columns.length))
    const sample = rows.filter((_, index) => index % step === 0)
    return columns.map((column, index) =>
      index === 0 ? neededBy(column, rows, 'first') : neededBy(column, sample, 'other'),
    )
  })
  return computed(() => {
    const share = Math.max(0, Math.floor((room.value - sum(needed.value)) / needed.value.length))
    return content().columns.map(({ key }, index) => chosen.value[key] ?? needed.value[index] + share)
  })
}

function neededBy<Row>(column: Column<Row>, rows: readonly Row[], place: keyof typeof PADDING): number {
  const { label, text, sortBy, numeric: isNumeric, width = 0, ornament = 0 } = column
  const head = widthFor([label], { ...STYLES.head, isNumeric }) + (sortBy ? SORT_ARROW : 0)
  const cells = widthFor(rows.map(text), { ...STYLES[place], isNumeric }) + ornament
  return Math.max(width, Math.min(WIDEST, Math.max(head, cells) + PADDING[place]))
}
