<script setup lang="ts">
import { computed } from 'vue'
import { formatCount, formatNumber } from '@shared/model/format'
import type { Machine } from '@shared/model/instance'
import { removeMachine } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditableList, type Column } from '../ui'
import MachineDialog from './MachineDialog.vue'

const { stated, attempt, formatMoment, momentLabel } = useDataEdits()

const columns = computed((): Column<Machine>[] => {
  const { machines, jobs } = stated.value
  const counts = new Map(
    machines.map(({ id }, index) => [id, jobs.filter(({ times }) => times[index] !== null).length]),
  )
  const jobCount = ({ id }: Machine): number => counts.get(id) ?? 0
  return [
    { key: 'id', label: 'Machine', width: 140, text: ({ id }) => id, sortBy: ({ id }) => id },
    {
      key: 'available',
      label: momentLabel('Available from'),
      width: 160,
      text: ({ availableAt = 0 }) => formatMoment(availableAt),
      sortBy: ({ availableAt = 0 }) => availableAt,
    },
    { key: 'family', label: 'Set up for', width: 140, text: ({ initialFamily = '' }) => initialFamily },
    {
      key: 'downtime',
      label: 'Downtime',
      width: 140,
      text: ({ downtime = [] }) => (downtime.length > 0 ? formatCount(downtime.length, 'window') : ''),
    },
    {
      key: 'jobs',
      label: 'Jobs it can run',
      width: 120,
      numeric: true,
      text: (machine) => formatNumber(jobCount(machine)),
      sortBy: jobCount,
    },
  ]
})
</script>

<template>
  <EditableList
    label="Machines"
    noun="machine"
    :rows="stated.machines"
    :columns
    :row-key="(machine) => machine.id"
    @remove="({ id }) => attempt(`Remove machine ${id}`, (data) => removeMachine(data, id))"
  >
    <template #tools
      ><p class="muted">A machine runs one job at a time, and none before it is available.</p></template
    >
    <template #dialog="{ row, close }"><MachineDialog :machine="row" @close="close" /></template>
  </EditableList>
</template>
