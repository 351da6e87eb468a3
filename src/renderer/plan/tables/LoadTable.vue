<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { loadOf, type DayLoad, type Load } from '@shared/desk/load'
import type { Schedule } from '@shared/desk/schedule'
import { formatDay, formatNumber } from '@shared/model/format'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { sum } from '@shared/model/sums'
import { textColumn, VirtualTable, type Column } from '../../ui'

type Row = Load['machines'][number]

/** `work` says which hours stand against the capacity: those planned for a day, or those due on it. */
const { schedule, work } = defineProps<{ schedule: Schedule; work: 'load' | 'due' }>()

const load = computed(() => loadOf(schedule))
const rows = computed((): Row[] => {
  const { days, machines } = load.value
  const total = (day: number, part: keyof DayLoad): number => sum(machines.map((row) => row.days[day][part]))
  const all = days.map((_, day) => ({
    capacity: total(day, 'capacity'),
    load: total(day, 'load'),
    due: total(day, 'due'),
  }))
  return machines.length > 1 ? [...machines, { machine: 'All machines', days: all }] : machines
})

const hours = (minutes: number): string => formatNumber(Math.round(minutes / 6) / 10)
const isOver = (day: DayLoad): boolean => day[work] > day.capacity + TIME_TOLERANCE
const shareOf = (day: DayLoad): number => (day[work] > 0 ? Math.min(1, day[work] / day.capacity) : 0)
const describe = (day: DayLoad): string =>
  day.capacity === 0 && day[work] === 0 ? '–' : `${hours(day[work])} of ${hours(day.capacity)} h`

const columns = computed((): Column<Row>[] => [
  textColumn('Machine', ({ machine }) => machine),
  ...load.value.days.map(({ date }, index): Column<Row> => ({
    key: `day-${index}`,
    label: date === null ? `Day ${index + 1}` : formatDay(date),
    ornament: work === 'due' ? 28 : 12,
    text: ({ days }) => describe(days[index]),
    sortBy: ({ days }) => days[index][work] / days[index].capacity || 0,
  })),
])
</script>

<template>
  <VirtualTable label="Load against capacity" :rows :columns :row-key="(row) => row.machine">
    <template v-for="(_, index) in load.days" :key="index" #[`day-${index}`]="{ row: { days } }">
      <span
        :class="['day', { over: isOver(days[index]), closed: days[index].capacity === 0 }]"
        :style="{ '--share': `${100 * shareOf(days[index])}%` }"
      >
        {{ describe(days[index]) }}
        <TriangleAlert v-if="isOver(days[index])" :size="12" role="img" aria-label="Over capacity" />
      </span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.day {
  display: flex;
  align-items: center;
  justify-content: space-between;
  height: 21px;
  margin-top: 3px;
  padding: 0 6px;
  border-radius: 4px;
  background: linear-gradient(to right, var(--gantt-job) var(--share), var(--surface-muted) 0);
}
.closed {
  background: none;
}
.over {
  background: var(--gantt-late);
}
</style>
