<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed, ref } from 'vue'
import MachineList from '../jobs/MachineList.vue'
import { useDataEdits } from '../stores/data-edits'
import { UiButton, UiMenu, UiTabs } from '../ui'
import ChangeoverRules from './ChangeoverRules.vue'
import DowntimeList from './DowntimeList.vue'
import PinList from './PinList.vue'
import ToolList from './ToolList.vue'
import WorkingHours from './WorkingHours.vue'

const PANELS = {
  hours: WorkingHours,
  downtime: DowntimeList,
  availability: MachineList,
  changeovers: ChangeoverRules,
  tools: ToolList,
  pins: PinList,
}

const { stated } = useDataEdits()
const tab = ref<keyof typeof PANELS>('hours')
/** Out of sight until the shop has a tool, or asks for one. */
const showsTools = computed(() => !!stated.value.tools?.length || tab.value === 'tools')
const more = [{ label: 'Tools that jobs share', action: () => (tab.value = 'tools') }]
const tabs = computed(() => {
  const { machines, changeovers, tools, jobs } = stated.value
  return [
    { value: 'hours', label: 'Working hours' },
    { value: 'downtime', label: 'Downtime', count: machines.flatMap(({ downtime = [] }) => downtime).length },
    {
      value: 'availability',
      label: 'Availability',
      count: machines.filter(({ availableAt }) => availableAt).length,
    },
    { value: 'changeovers', label: 'Changeovers', count: changeovers?.length },
    ...(showsTools.value ? [{ value: 'tools', label: 'Tools', count: tools?.length } as const] : []),
    { value: 'pins', label: 'Pins', count: jobs.filter(({ pin, progress }) => pin && !progress).length },
  ] as const
})
</script>

<template>
  <div class="view">
    <UiTabs v-model="tab" class="card grow" label="Rules" :tabs>
      <template v-if="!showsTools" #actions>
        <UiMenu :items="more"
          ><UiButton variant="ghost">More <ChevronDown :size="14" aria-hidden="true" /></UiButton
        ></UiMenu>
      </template>
      <component :is="PANELS[tab]" />
    </UiTabs>
  </div>
</template>
