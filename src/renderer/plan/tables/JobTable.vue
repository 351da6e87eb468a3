<script setup lang="ts">
import { Flag, Pin } from '@lucide/vue'
import { computed } from 'vue'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { findJobs } from '@shared/desk/search'
import { formatDuration } from '@shared/model/format'
import { useSelectionStore } from '../../stores'
import { VirtualTable, type Column, type Widths } from '../../ui'
import { jobKey } from './columns'

const { schedule, query } = defineProps<{
  schedule: Schedule
  query: string
  columns: Column<ScheduledJob>[]
}>()
const widths = defineModel<Widths>('widths', { required: true })
const selection = useSelectionStore()

/** What is still to do comes first. */
const rows = computed(() => {
  const isDone = ({ state }: ScheduledJob): number => Number(state === 'finished')
  return findJobs(schedule, query).sort((a, b) => isDone(a) - isDone(b))
})
</script>

<template>
  <VirtualTable
    v-model:selected="selection.job"
    v-model:widths="widths"
    label="Planned jobs"
    :rows
    :columns
    :row-key="jobKey"
  >
    <template #job="{ row }">
      <span :class="['row', { muted: row.state === 'finished' }]" :title="row.job.id">
        <span class="truncate">{{ row.job.id }}</span>
        <Pin v-if="row.job.pin && !row.job.progress" :size="12" aria-hidden="true" />
      </span>
    </template>
    <template #period="{ row }">
      <span v-if="row.afterHorizon" class="badge tone-warning" title="After the horizon"
        ><Flag :size="11" aria-hidden="true" />{{ row.row.period }}</span
      >
      <template v-else>{{ row.row.period }}</template>
    </template>
    <template #late-by="{ row }">
      <span v-if="row.delay > 0" class="late">{{ formatDuration(row.delay) }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.late {
  color: var(--danger);
  font-weight: 600;
}
</style>
