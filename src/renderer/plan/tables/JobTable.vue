<script setup lang="ts">
import { Flag, Pin } from '@lucide/vue'
import { computed } from 'vue'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { findJobs } from '@shared/desk/search'
import { formatDuration, formatNumber } from '@shared/model/format'
import { useSelectionStore } from '../../stores'
import { VirtualTable, type Column } from '../../ui'
import { describePin } from '../wording'
import { jobKey, jobWidth, machineWidth, momentColumn, numberColumn, textColumn, widthFor } from './columns'

const { schedule, query } = defineProps<{ schedule: Schedule; query: string }>()
const selection = useSelectionStore()

const rows = computed(() => findJobs(schedule, query))
const instance = computed(() => schedule.instance)
const columns = computed((): Column<ScheduledJob>[] => {
  const { jobs, periodLength } = instance.value
  const entries = [...schedule.jobs.values()]
  const dearest = entries.reduce((most, { cost }) => Math.max(most, cost), 0)
  const note = ({ job, afterHorizon }: ScheduledJob): string =>
    [describePin(job), afterHorizon ? 'After the horizon' : ''].filter(Boolean).join(', ')
  const all: (Column<ScheduledJob> | false)[] = [
    textColumn('Job', jobWidth(instance.value), jobKey),
    textColumn('Machine', machineWidth(instance.value), ({ row }) => row.machine),
    periodLength !== undefined && numberColumn('Period', 64, ({ row }) => row.period ?? undefined),
    momentColumn(instance.value, 'Start', 'start', ({ row }) => row.start),
    momentColumn(instance.value, 'End', 'end', ({ row }) => row.end),
    numberColumn('Late by', 104, ({ delay }) => delay || undefined, formatDuration),
    numberColumn(
      'Cost',
      widthFor([`${formatNumber(Math.round(dearest))}.00`]),
      ({ cost }) => cost || undefined,
    ),
    momentColumn(instance.value, 'Due', 'end', ({ job }) => job.due),

    jobs.some(({ family }) => family) && textColumn('Family', 96, ({ job }) => job.family ?? ''),
    entries.some(({ job, afterHorizon }) => job.pin ?? afterHorizon) && textColumn('Note', 136, note),
  ]
  return all.filter((column) => column !== false)
})
</script>

<template>
  <VirtualTable v-model:selected="selection.job" label="Planned jobs" :rows :columns :row-key="jobKey">
    <template #job="{ row }">
      <span class="row" :title="row.job.id">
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
