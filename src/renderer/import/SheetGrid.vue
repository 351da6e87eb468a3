<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { Problem } from '@shared/import/findings'
import type { RowPreview, SheetPreview } from '@shared/import/preview/sheet-preview'
import { columnLetters } from '@shared/import/files/sheet'
import { addressOf, rowName } from '@shared/import/layout/table'
import ColumnHead from './ColumnHead.vue'
import { useImportStore } from './import-store'
import { useCorrections } from './use-corrections'

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

const { sheet, problems } = defineProps<{ sheet: SheetPreview; problems: Problem[] }>()
const store = useImportStore()
const { mend, setRead } = useCorrections()
const frame = useTemplateRef('frame')
/** Addresses. Only one cell is in the tab order; the arrow keys reach the others. */
const current = ref<string>()
const editing = ref<string>()

const address = (row: number, column: number): string => addressOf(sheet, row, column)
const faults = computed(
  () => new Map(problems.map(({ row, column, message }) => [`${row} ${column}`, message])),
)
const mended = computed(
  () =>
    new Set(
      store.options.edits
        ?.filter((edit) => edit.sheet === sheet.source)
        .map(({ row, column }) => addressOf({ transposed: false }, row, column)),
    ),
)
const entry = computed(
  () => current.value ?? (sheet.rows[0] && address(sheet.rows[0].row, sheet.columns[0].index)),
)

function widthOf(at: number): string {
  const longest = Math.max(
    sheet.columns[at].header.length,
    ...sheet.rows.map(({ cells }) => cells[at].length),
  )
  return `clamp(${sheet.columns[at].role === 'machine-time' ? 118 : 98}px, ${longest + 2}ch, 200px)`
}

function focus(selector: string): void {
  const element = frame.value?.querySelector<HTMLElement>(selector)
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  element?.focus()
  if (element instanceof HTMLInputElement) element.select()
}

async function edit(at: string): Promise<void> {
  editing.value = current.value = at
  await nextTick()
  focus('.editor')
}

async function finish({ row, cells }: RowPreview, at: number, text?: string): Promise<void> {
  const { index } = sheet.columns[at]
  if (editing.value !== address(row, index)) return
  const hadFocus = document.activeElement?.matches('.editor')
  editing.value = undefined
  if (text !== undefined && text.trim() !== cells[at]) mend(sheet, row, index, text)
  await nextTick()
  if (hadFocus) focus(`[data-cell="${address(row, index)}"]`)
}

function move(event: KeyboardEvent, line: number, at: number): void {
  const [down, right] = STEPS[event.key] ?? []
  const [row, column] = [sheet.rows[line + down!], sheet.columns[at + right!]]
  if (!row || !column) return
  event.preventDefault()
  current.value = address(row.row, column.index)
  focus(`[data-cell="${current.value}"]`)
}

function reveal(row?: number, column?: number): void {
  if (row !== undefined && column !== undefined) void edit(address(row, column))
  else focus(row === undefined ? `[data-column="${column}"] select` : `[data-row="${row}"] input`)
}

/** Brings a column into sight, and leaves the focus where it is. */
function show(column: number): void {
  frame.value
    ?.querySelector(`[data-column="${column}"]`)
    ?.scrollIntoView({ block: 'nearest', inline: 'center' })
}

const typed = (event: Event): string => (event.target as HTMLInputElement).value

defineExpose({ reveal, show })
</script>

<template>
  <div ref="frame" class="frame grow">
    <table :aria-label="`Cells of ${sheet.name || 'the list'}`">
      <thead>
        <tr>
          <th scope="col" class="number">{{ sheet.transposed ? 'Column' : 'Row' }}</th>
          <th
            v-for="(column, at) in sheet.columns"
            :key="column.index"
            :style="{ width: widthOf(at) }"
            scope="col"
            :data-column="column.index"
            :class="{ unread: column.role === 'extra', faulty: faults.has(`undefined ${column.index}`) }"
          >
            <ColumnHead :sheet :column />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, place) in sheet.rows" :key="line.row" :data-row="line.row" :class="line.state">
          <th scope="row" :class="['number', { faulty: faults.has(`${line.row} undefined`) }]">
            <label class="row">
              <input
                type="checkbox"
                :checked="line.state === 'record'"
                :aria-label="`Read ${rowName(sheet, line.row)}`"
                :tabindex="
                  line.state !== 'record' ||
                  sheet.columns.some(({ index }) => address(line.row, index) === entry)
                    ? 0
                    : -1
                "
                @change="setRead([{ sheet: sheet.name, row: line.row }], line.state !== 'record')"
              />
              {{ sheet.transposed ? columnLetters(line.row) : line.row + 1 }}
            </label>
          </th>
          <td
            v-for="({ index, role }, at) in sheet.columns"
            :key="index"
            :class="{
              unread: role === 'extra' && sheet.kind !== 'settings',
              faulty: faults.has(`${line.row} ${index}`),
              mended: mended.has(address(line.row, index)),
            }"
          >
            <input
              v-if="editing === address(line.row, index)"
              class="editor"
              spellcheck="false"
              :aria-label="`Cell ${editing}`"
              :value="line.cells[at]"
              @keydown.enter.prevent="finish(line, at, typed($event))"
              @keydown.esc.stop.prevent="finish(line, at)"
              @blur="finish(line, at, typed($event))"
            />
            <button
              v-else
              type="button"
              class="cell truncate"
              :data-cell="address(line.row, index)"
              :aria-label="`${address(line.row, index)}: ${line.cells[at] || 'empty'}`"
              :title="faults.get(`${line.row} ${index}`) ?? line.cells[at]"
              :tabindex="address(line.row, index) === entry ? 0 : -1"
              @click="edit(address(line.row, index))"
              @keydown="move($event, place, at)"
            >
              {{ line.cells[at] }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./sheet-grid.css"></style>
