<script setup lang="ts">
import { computed, ref } from 'vue'
import MachineList from '../jobs/MachineList.vue'
import { useDataEdits } from '../stores/data-edits'
import { UiTabs } from '../ui'
import ChangeoverRules from './ChangeoverRules.vue'
import DowntimeList from './DowntimeList.vue'
import PinList from './PinList.vue'
import WorkingHours from './WorkingHours.vue'

const PANELS = {
  hours: WorkingHours,
  downtime: DowntimeList,
  availability: MachineList,
  changeovers: ChangeoverRules,
  pins: PinList,
}

const { stated } = useDataEdits()
const tab = ref<keyof typeof PANELS>('hours')
const tabs = computed(() => {
  const { machines, changeovers, jobs } = stated.value
  return [
    { value: 'hours', label: 'Working hours' },
    { value: 'downtime', label: 'Downtime', count: machines.flatMap(({ downtime = [] }) => downtime).length },
    {
      value: 'availability',
      label: 'Availability',
      count: machines.filter(({ availableAt }) => availableAt).length,
    },
    { value: 'changeovers', label: 'Changeovers', count: changeovers?.length },
    { value: 'pins', label: 'Pins', count: jobs.filter(({ pin }) => pin).length },
  ] as const
})
</script>

<template>
  <div class="view">
    <UiTabs v-model="tab" class="card grow" label="Rules" :tabs><component :is="PANELS[tab]" /></UiTabs>
  </div>
</template>
