<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import type { Summary } from '@shared/desk/summary'
import { usesDueDates } from '@shared/model/features'
import { ColumnMenu, SelectField, UiTabs } from '../../ui'
import { useDeskStore, type TableName } from '../desk-store'
import { costWords, formatChange } from '../wording'
import ChangeTable from './ChangeTable.vue'
import { useJobColumns } from './job-columns'
import JobTable from './JobTable.vue'
import LoadTable from './LoadTable.vue'
import MachineTable from './MachineTable.vue'
import TripTable from './TripTable.vue'

/** The slot stands at the end of the tabs' bar. */
const { schedule } = defineProps<{ schedule: Schedule; summary: Summary; query: string }>()
const desk = useDeskStore()
const { columns, widths, choices, ownChoices, reset } = useJobColumns(() => schedule)
const cost = computed(() => costWords(schedule.instance))

const WORKS = [
  { value: 'load', label: 'Hours planned' },
  { value: 'due', label: 'Hours due' },
] as const
const work = ref<'load' | 'due'>('load')

const tabs = computed(() => {
  const tabs: { value: TableName; label: string; count?: number }[] = [{ value: 'jobs', label: 'Jobs' }]
  if (schedule.trips.length > 0) tabs.push({ value: 'trips', label: 'AGV loads' })
  tabs.push({ value: 'machines', label: 'Machines' }, { value: 'load', label: 'Load by day' })
  if (desk.difference) tabs.push({ value: 'changes', label: 'What moved', count: desk.difference.moved })
  return tabs
})
const chosen = computed({
  get: () => (tabs.value.some(({ value }) => value === desk.table) ? desk.table : 'jobs'),
  set: (table) => (desk.table = table),
})
</script>

<template>
  <UiTabs v-model="chosen" class="tables" label="Tables of the plan" :tabs>
    <template #actions>
      <ColumnMenu
        v-if="chosen === 'jobs'"
        :groups="[
          { title: 'The plan', choices },
          { title: 'Your list', note: 'also in tooltips and on paper', choices: ownChoices },
        ]"
        @reset="reset"
      />
      <SelectField
        v-else-if="chosen === 'load' && usesDueDates(schedule.instance)"
        v-model="work"
        label="Load"
        hide-label
        :options="WORKS"
      />
      <p v-else-if="chosen === 'changes' && desk.difference" class="total truncate" role="status">
        <span class="muted"
          >{{ cost.label }} from {{ cost.format(desk.difference.costBefore) }} to
          {{ cost.format(desk.difference.costAfter) }}:
        </span>
        <strong>{{
          formatChange(desk.difference.costAfter - desk.difference.costBefore, cost.format)
        }}</strong>
      </p>
      <slot />
    </template>
    <TripTable v-if="chosen === 'trips'" :schedule />
    <MachineTable
      v-else-if="chosen === 'machines'"
      :instance="schedule.instance"
      :machines="summary.machines"
    />
    <LoadTable v-else-if="chosen === 'load'" :schedule :work />
    <ChangeTable
      v-else-if="chosen === 'changes' && desk.difference"
      :instance="schedule.instance"
      :changes="desk.difference.changes"
    />
    <JobTable v-else v-model:widths="widths" :schedule :query :columns />
  </UiTabs>
</template>

<style scoped>
.tables {
  --control-height: 28px;
  overflow: hidden;
}

.tables :deep([role='tab']) {
  height: 36px;
}

.total {
  padding-right: var(--space-1);
}
</style>
