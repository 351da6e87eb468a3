<script setup lang="ts">
import { Wrench } from '@lucide/vue'
import { computed } from 'vue'
import { formatDuration } from '@shared/model/format'
import { downtimeOf, setDowntime, type Downtime } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditableList, EmptyState, type Column } from '../ui'
import DowntimeDialog from './DowntimeDialog.vue'

const { stated, attempt, formatMoment, momentLabel } = useDataEdits()
const rows = computed(() => downtimeOf(stated.value))
const allBut = (row: Downtime | undefined): Downtime[] => rows.value.filter((other) => other !== row)

const columns = computed((): Column<Downtime>[] => [
  { key: 'machine', label: 'Machine', text: (row) => row.machine, sortBy: (row) => row.machine },
  {
    key: 'from',
    label: momentLabel('From'),
    text: (row) => formatMoment(row.from),
    sortBy: (row) => row.from,
  },
  {
    key: 'to',
    label: momentLabel('To'),
    text: (row) => formatMoment(row.to),
    sortBy: (row) => row.to,
  },
  {
    key: 'length',
    label: 'Length',
    numeric: true,
    text: (row) => formatDuration(row.to - row.from),
  },
])
</script>

<template>
  <EditableList
    label="Downtime"
    noun="downtime"
    :rows
    :columns
    :row-key="(row) => JSON.stringify(row)"
    @remove="(row) => attempt(`Remove downtime of ${row.machine}`, (data) => setDowntime(data, allBut(row)))"
  >
    <template #tools
      ><p class="muted">
        A job never overlaps its machine's downtime; it waits until the window ends.
      </p></template
    >
    <template #empty
      ><EmptyState
        :icon="Wrench"
        title="No downtime"
        text="Add the maintenance or repairs that take a machine out for a while."
    /></template>
    <template #dialog="{ row, close }"
      ><DowntimeDialog :downtime="row" :others="allBut(row)" @close="close"
    /></template>
  </EditableList>
</template>
