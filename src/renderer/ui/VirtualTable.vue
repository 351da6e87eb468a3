<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/vue-virtual'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { useColumnWidths, type Widths } from './column-widths'
import ColumnGrip from './ColumnGrip.vue'
import { nextSort, sortRows, type Column, type Sort } from './table'

/** Draws only the rows and columns in sight. Arrow keys select; Enter or a double click activates. */
const { rows, columns, rowKey } = defineProps<{
  label: string
  rows: readonly Row[]
  columns: Column<Row>[]
  rowKey: (row: Row) => string
}>()
const emit = defineEmits<{ activate: [row: Row] }>()
const selected = defineModel<string | null>('selected', { default: null })
/** The widths that the planner has set, by the column's key. */
const chosenWidths = defineModel<Widths>('widths', { default: () => ({}) })
defineSlots<Record<string, (props: { row: Row }) => unknown>>()

const ROW_HEIGHT = 28
const LEAST_WIDTH = 40
const WIDTH_STEP = 16
const id = useId()
const scroller = useTemplateRef('scroller')
const sort = ref<Sort | null>(null)
const sorted = computed(() => sortRows(rows, columns, sort.value))
const selectedIndex = computed(() => sorted.value.findIndex((row) => rowKey(row) === selected.value))

const dragged = ref<Widths | null>(null)
const widths = useColumnWidths(
  scroller,
  () => ({ rows, columns }),
  computed(() => dragged.value ?? chosenWidths.value),
)

const down = useVirtualizer(
  computed(() => ({
    count: rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
  })),
)
const across = useVirtualizer(
  computed(() => ({
    horizontal: true,
    count: columns.length,
    getScrollElement: () => scroller.value,
    estimateSize: (index: number) => widths.value[index],
    rangeExtractor: (range: Range) => [...new Set([0, ...defaultRangeExtractor(range)])],
    overscan: 3,
  })),
)

const shownRows = computed(() =>
  down.value.getVirtualItems().map(({ index, start }) => ({ index, start, row: sorted.value[index] })),
)
const shownColumns = computed(() =>
  across.value.getVirtualItems().map(({ index, start, size }, position, items) => ({
    column: columns[index],
    place: index + 1,
    size,
    kind: columns[index].numeric ? 'cell numeric' : 'cell',
    // As a text, which Vue compares at once, where it would write an object's values on every scroll.
    style: `width: ${size}px; margin-left: ${start - (items[position - 1]?.end ?? 0)}px`,
  })),
)
const activeId = computed(() =>
  shownRows.value.some(({ index }) => index === selectedIndex.value)
    ? `${id}-${selectedIndex.value}`
    : undefined,
)

function onKey(event: KeyboardEvent): void {
  const at = selectedIndex.value
  const page = Math.floor(scroller.value!.clientHeight / ROW_HEIGHT) - 1
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -Infinity,
    End: Infinity,
  }
  const step = steps[event.key]
  if (event.key === 'Enter' && at >= 0) emit('activate', sorted.value[at])
  else if (step !== undefined && rows.length > 0) {
    selected.value = rowKey(sorted.value[Math.max(0, Math.min(rows.length - 1, at + step))])
  } else return
  event.preventDefault()
}

function withWidth(key: string, width?: number): Widths {
  const others = Object.fromEntries(Object.entries(chosenWidths.value).filter(([other]) => other !== key))
  return width === undefined ? others : { ...others, [key]: Math.max(LEAST_WIDTH, width) }
}

function endDrag(): void {
  if (dragged.value) chosenWidths.value = dragged.value
  dragged.value = null
}

/** A cell that is too narrow shows its whole text under the pointer. */
function revealText({ target }: PointerEvent): void {
  if (target instanceof HTMLElement && target.matches('[role=gridcell]'))
    target.title = target.scrollWidth > target.clientWidth ? target.innerText : ''
}

function revealSelected(): void {
  if (selectedIndex.value >= 0) down.value.scrollToIndex(selectedIndex.value)
}

// The virtualizer can scroll only once it has measured the table.
const isMeasured = computed(() => shownRows.value.length > 0)
watch([selected, () => rows.length, isMeasured], revealSelected, { flush: 'post' })
watch(sort, () => down.value.scrollToOffset(0))
watch(widths, () => across.value.measure())
</script>

<template>
  <div
    ref="scroller"
    class="virtual-table"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :aria-colcount="columns.length"
    :aria-activedescendant="activeId"
    @keydown.self="onKey"
    @pointerover="revealText"
  >
    <div
      class="sheet"
      role="rowgroup"
      :style="{ height: `${down.getTotalSize()}px`, minWidth: `${across.getTotalSize()}px` }"
    >
      <div class="line head" role="row" aria-rowindex="1">
        <div
          v-for="{ column, place, size, kind, style } in shownColumns"
          :key="column.key"
          :class="kind"
          :style
          :aria-colindex="place"
          role="columnheader"
          :title="column.label"
          :aria-sort="sort?.key === column.key ? sort.direction : undefined"
          @keydown.shift.left.prevent="chosenWidths = withWidth(column.key, size - WIDTH_STEP)"
          @keydown.shift.right.prevent="chosenWidths = withWidth(column.key, size + WIDTH_STEP)"
        >
          <button v-if="column.sortBy" type="button" @click="sort = nextSort(sort, column.key)">
            <span class="truncate">{{ column.label }}</span>
            <component
              :is="sort.direction === 'ascending' ? ArrowUp : ArrowDown"
              v-if="sort?.key === column.key"
              :size="10"
              aria-hidden="true"
            />
          </button>
          <template v-else>{{ column.label }}</template>
          <ColumnGrip
            :width="size"
            @drag="dragged = withWidth(column.key, $event)"
            @drop="endDrag"
            @reset="chosenWidths = withWidth(column.key)"
          />
        </div>
      </div>
      <div
        v-for="{ index, start, row } in shownRows"
        :id="`${id}-${index}`"
        :key="index"
        class="line"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="index === selectedIndex"
        :style="{ top: `${start}px` }"
        @click="selected = rowKey(row)"
        @dblclick="emit('activate', row)"
      >
        <div
          v-for="{ column, place, kind, style } in shownColumns"
          :key="column.key"
          :class="kind"
          :style
          :aria-colindex="place"
          role="gridcell"
        >
          <slot :name="column.key" :row>{{ column.text(row) }}</slot>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped src="./virtual-table.css"></style>
