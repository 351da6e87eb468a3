<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount, formatDuration, formatNumber } from '@shared/model/format'
import { timeWords } from '@shared/model/time-words'
import { runName, type KeptRun } from '@shared/project/project'
import { changesMachine, jobsThatDiffer, type JobDifference } from '@shared/project/run-difference'
import { useOwnColumns } from '../plan/tables/own-columns'
import { useProjectStore, useSelectionStore } from '../stores'
import { SelectField, VirtualTable, type Column } from '../ui'
import { useRunScale } from './run-scale'

/** For a project with two runs or more. It opens on the last two. */
const project = useProjectStore()
const selection = useSelectionStore()
const scaleOf = useRunScale()
const chosen = ref<{ a?: number; b?: number }>({})

const own = useOwnColumns(
  () => project.instance!,
  ({ job }: JobDifference) => job,
)
const options = computed(() => project.runs.map((run) => ({ value: run.id, label: runName(run) })))
const runOr = (id: number | undefined, place: number): KeptRun =>
  project.runs.find((run) => run.id === id) ?? project.runs.at(place)!
const pair = computed(() => ({ a: runOr(chosen.value.a, -2), b: runOr(chosen.value.b, -1) }))
const rows = computed(() => jobsThatDiffer(pair.value.a, pair.value.b))
const summary = computed(() => {
  if (rows.value.length === 0) return 'The two plans are the same.'
  const elsewhere = formatNumber(rows.value.filter(changesMachine).length)
  return `They differ in ${formatCount(rows.value.length, 'job')}, ${elsewhere} of them on another machine.`
})

function columnsOf(side: 'a' | 'b'): Column<JobDifference>[] {
  const run = pair.value[side]
  const { span } = timeWords(scaleOf(run))
  return [
    {
      key: `machine-${side}`,
      label: `Machine in ${runName(run)}`,
      text: (row) => row[side]?.machine ?? 'Not in it',
      sortBy: (row) => row[side]?.machine,
    },
    {
      key: `time-${side}`,
      label: 'When',
      text: (row) => (row[side] ? span(row[side]) : ''),
      sortBy: (row) => row[side]?.start,
    },
  ]
}

const columns = computed((): Column<JobDifference>[] => [
  { key: 'job', label: 'Job', text: ({ job }) => job, sortBy: ({ job }) => job },
  ...columnsOf('a'),
  ...columnsOf('b'),
  {
    key: 'shift',
    label: 'Ends',
    numeric: true,
    text: ({ shift }) =>
      shift ? `${formatDuration(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}` : '',
    sortBy: ({ shift }) => shift,
  },
  ...own.value,
])
</script>

<template>
  <div class="card-bar row">
    <SelectField
      label="First run"
      hide-label
      :options
      :model-value="pair.a.id"
      @update:model-value="chosen.a = $event"
    />
    <span class="muted">against</span>
    <SelectField
      label="Second run"
      hide-label
      :options
      :model-value="pair.b.id"
      @update:model-value="chosen.b = $event"
    />
    <p class="muted grow" role="status">{{ summary }}</p>
  </div>
  <VirtualTable
    v-if="rows.length > 0"
    v-model:selected="selection.job"
    label="Jobs that differ"
    :rows
    :columns
    :row-key="({ job }) => job"
  />
</template>
