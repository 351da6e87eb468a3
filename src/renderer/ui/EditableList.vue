<script setup lang="ts" generic="Row">
import { Pencil, Plus, Trash2 } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Widths } from './column-widths'
import type { Column } from './table'
import UiButton from './UiButton.vue'
import VirtualTable from './VirtualTable.vue'

/** A table with Add, Edit and Remove. The slot `dialog` is mounted to add (no `row`) or to edit. */
const { rows, rowKey, columns } = defineProps<{
  label: string
  noun: string
  rows: readonly Row[]
  columns: Column<Row>[]
  rowKey: (row: Row) => string
}>()
const emit = defineEmits<{ remove: [row: Row] }>()
const selected = defineModel<string | null>('selected', { default: null })
const widths = defineModel<Widths>('widths', { default: () => ({}) })
const slots = defineSlots<
  {
    dialog(props: { row: Row | undefined; close: () => void }): unknown
    tools?(): unknown
    actions?(): unknown
    empty?(): unknown
  } & Record<`cell-${string}`, (props: { row: Row }) => unknown>
>()

const editing = shallowRef<{ row?: Row } | null>(null)
const current = computed(() => rows.find((row) => rowKey(row) === selected.value))
const drawnKeys = computed(() => columns.map(({ key }) => key).filter((key) => `cell-${key}` in slots))

function remove(): void {
  if (current.value) emit('remove', current.value)
}
</script>

<template>
  <div class="card-bar row">
    <div class="row grow"><slot name="tools" /></div>
    <slot name="actions" />
    <UiButton :icon="Plus" @click="editing = {}">Add {{ noun }}</UiButton>
    <UiButton
      :icon="Pencil"
      :why-not="!current && `Select a ${noun} first.`"
      @click="editing = { row: current }"
      >Edit</UiButton
    >
    <UiButton :icon="Trash2" :why-not="!current && `Select a ${noun} first.`" @click="remove"
      >Remove</UiButton
    >
  </div>
  <VirtualTable
    v-if="rows.length > 0"
    v-model:selected="selected"
    v-model:widths="widths"
    :label
    :rows
    :columns
    :row-key
    @activate="editing = { row: $event }"
    @keydown.delete.self="remove"
  >
    <template v-for="key in drawnKeys" #[key]="{ row }"><slot :name="`cell-${key}`" :row /></template>
  </VirtualTable>
  <slot v-else name="empty" />
  <slot v-if="editing" name="dialog" :row="editing.row" :close="() => (editing = null)" />
</template>
