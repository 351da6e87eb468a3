<script setup lang="ts">
import { computed } from 'vue'
import { bypassesAgv } from '@shared/model/features'
import { formatCount } from '@shared/model/format'
import type { Machine } from '@shared/model/instance'
import { removeMachine } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditableList, numberColumn, textColumn, useKeptWidths, type Column } from '../ui'
import MachineDialog from './MachineDialog.vue'

const { stated, attempt, formatMoment, momentLabel } = useDataEdits()
const widths = useKeptWidths('machines')

const columns = computed(() => {
  const { machines, jobs } = stated.value
  const counts = new Map(
    machines.map(({ id }, index) => [id, jobs.filter(({ times }) => times[index] !== null).length]),
  )
  const all: (Column<Machine> | false)[] = [
    textColumn('Machine', ({ id }) => id),
    {
      key: 'available',
      label: momentLabel('Available from'),
      text: ({ availableAt = 0 }) => formatMoment(availableAt),
      sortBy: ({ availableAt = 0 }) => availableAt,
    },
    textColumn('Set up for', ({ initialFamily = '' }) => initialFamily),
    bypassesAgv(stated.value) && textColumn('Served by the AGV', ({ agv }) => (agv === false ? 'No' : 'Yes')),
    textColumn('Downtime', ({ downtime = [] }) =>
      downtime.length > 0 ? formatCount(downtime.length, 'window') : '',
    ),
    numberColumn('Jobs it can run', ({ id }) => counts.get(id)),
  ]
  return all.filter((column) => column !== false)
})
</script>

<template>
  <EditableList
    v-model:widths="widths"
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
