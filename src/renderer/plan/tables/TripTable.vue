<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule, ScheduledJob, Trip } from '@shared/desk/schedule'
import { useSelectionStore } from '../../stores'
import { numberColumn, textColumn, useKeptWidths, VirtualTable, type Column } from '../../ui'
import { jobKey, momentColumn } from './columns'
import { useOwnColumns } from './own-columns'

/** The trips, and beside them the load list of the one that carries the selected job. */
const { schedule } = defineProps<{ schedule: Schedule }>()
const selection = useSelectionStore()
const [tripWidths, jobWidths] = [useKeptWidths('plan-trips'), useKeptWidths('plan-load-list')]

const tripKey = ({ period }: Trip): string => String(period)
const trip = computed(() => {
  const period = selection.job === null ? undefined : schedule.jobs.get(selection.job)?.row.period
  return schedule.trips.find((other) => other.period === period) ?? schedule.trips[0]
})

function choose(key: string | null): void {
  const chosen = schedule.trips.find((other) => tripKey(other) === key)
  if (chosen) selection.job = jobKey(chosen.jobs[0])
}

const tripColumns = computed((): Column<Trip>[] => {
  const { instance } = schedule
  const capacity = instance.loadMax === undefined ? '' : ` of ${instance.loadMax}`
  return [
    { ...numberColumn('Period', ({ period }: Trip) => period), numeric: false },
    momentColumn(instance, 'Delivery', 'start', ({ departure }) => departure),
    numberColumn(
      'Load',
      ({ jobs }) => jobs.length,
      (load) => `${load}${capacity}`,
    ),
    textColumn('Note', ({ isFull, afterHorizon }) => (afterHorizon ? 'After horizon' : isFull ? 'Full' : '')),
  ]
})
const own = useOwnColumns(() => schedule.instance, jobKey)
const jobColumns = computed((): Column<ScheduledJob>[] => [
  textColumn('Job', jobKey),
  textColumn('Machine', ({ row }) => row.machine),
  momentColumn(schedule.instance, 'Start', 'start', ({ row }) => row.start),
  ...own.value,
])
</script>

<template>
  <div class="trips grow">
    <VirtualTable
      v-model:widths="tripWidths"
      label="AGV trips"
      :rows="schedule.trips"
      :columns="tripColumns"
      :row-key="tripKey"
      :selected="tripKey(trip)"
      @update:selected="choose"
    />
    <VirtualTable
      v-model:selected="selection.job"
      v-model:widths="jobWidths"
      class="load"
      :label="`Load list of period ${trip.period}`"
      :rows="trip.jobs"
      :columns="jobColumns"
      :row-key="jobKey"
    />
  </div>
</template>

<style scoped>
.trips {
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
}

.load {
  border-left: 1px solid var(--border-strong);
}
</style>
