<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { computed } from 'vue'
import type { Job } from '@shared/model/instance'
import { changeJob } from '@shared/project/edits'
import { useSelectionStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { EditableList, EmptyState, type Column } from '../ui'
import PinDialog from './PinDialog.vue'

const { stated, attempt, formatMoment, momentLabel } = useDataEdits()
const selection = useSelectionStore()
const rows = computed(() => stated.value.jobs.filter(({ pin, progress }) => pin && !progress))

const columns = computed((): Column<Job>[] => [
  { key: 'id', label: 'Job', text: ({ id }) => id, sortBy: ({ id }) => id },
  {
    key: 'machine',
    label: 'Machine',
    text: ({ pin }) => pin?.machine ?? '',
    sortBy: ({ pin }) => pin?.machine,
  },
  {
    key: 'start',
    label: momentLabel('Start'),
    text: ({ pin }) => formatMoment(pin?.start) || 'Any',
    sortBy: ({ pin }) => pin?.start,
  },
])
</script>

<template>
  <EditableList
    v-model:selected="selection.job"
    label="Pins"
    noun="pin"
    :rows
    :columns
    :row-key="(job) => job.id"
    @remove="({ id }) => attempt(`Unpin job ${id}`, (data) => changeJob(data, id, { pin: undefined }))"
  >
    <template #tools
      ><p class="muted">A pin holds a job to a machine, or to a machine and a start.</p></template
    >
    <template #empty
      ><EmptyState
        :icon="Pin"
        title="No pins"
        text="Add one here, or select a job in the plan and pin it where it is."
    /></template>
    <template #dialog="{ row, close }"><PinDialog :job="row" @close="close" /></template>
  </EditableList>
</template>
