<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import type { Summary } from '@shared/desk/summary'
import { formatNumber } from '@shared/model/format'
import { UiTabs } from '../../ui'
import { useDeskStore, type TableName } from '../desk-store'
import { formatChange } from '../wording'
import ChangeTable from './ChangeTable.vue'
import JobTable from './JobTable.vue'
import MachineTable from './MachineTable.vue'
import TripTable from './TripTable.vue'

const { schedule } = defineProps<{ schedule: Schedule; summary: Summary; query: string }>()
const desk = useDeskStore()

const tabs = computed(() => {
  const tabs: { value: TableName; label: string; count?: number }[] = [{ value: 'jobs', label: 'Jobs' }]
  if (schedule.trips.length > 0) tabs.push({ value: 'trips', label: 'AGV loads' })
  tabs.push({ value: 'machines', label: 'Machines' })
  if (desk.difference)
    tabs.push({ value: 'changes', label: 'What moved', count: desk.difference.changes.length })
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
      <p v-if="chosen === 'changes' && desk.difference" class="total truncate" role="status">
        <span class="muted"
          >Cost from {{ formatNumber(desk.difference.costBefore) }} to
          {{ formatNumber(desk.difference.costAfter) }}:
        </span>
        <strong>{{ formatChange(desk.difference.costAfter - desk.difference.costBefore) }}</strong>
      </p>
    </template>
    <TripTable v-if="chosen === 'trips'" :schedule />
    <MachineTable v-else-if="chosen === 'machines'" :machines="summary.machines" />
    <ChangeTable
      v-else-if="chosen === 'changes' && desk.difference"
      :instance="schedule.instance"
      :changes="desk.difference.changes"
    />
    <JobTable v-else :schedule :query />
  </UiTabs>
</template>

<style scoped>
.tables {
  overflow: hidden;
}

.tables :deep([role='tab']) {
  height: 36px;
}

.total {
  padding-right: var(--space-1);
}
</style>
