<script setup lang="ts">
import { computed, ref } from 'vue'
import { useDataEdits } from '../stores/data-edits'
import { UiTabs } from '../ui'
import JobList from './JobList.vue'
import MachineList from './MachineList.vue'
import ShopSettings from './ShopSettings.vue'

const { stated } = useDataEdits()
const tab = ref('jobs')
const tabs = computed(() => [
  { value: 'jobs', label: 'Jobs', count: stated.value.jobs.length },
  { value: 'machines', label: 'Machines', count: stated.value.machines.length },
])
</script>

<template>
  <div class="view">
    <ShopSettings />
    <UiTabs v-model="tab" class="card grow" label="Lists" :tabs>
      <JobList v-if="tab === 'jobs'" />
      <MachineList v-else />
    </UiTabs>
  </div>
</template>
