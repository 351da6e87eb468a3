<script setup lang="ts">
import { computed } from 'vue'
import type { JobChange } from '@shared/desk/difference'
import { formatDuration } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { TIME_TOLERANCE } from '@shared/model/limits'
import type { PlannedJob } from '@shared/model/plan'
import { timeWords } from '@shared/model/time-words'
import { useSelectionStore } from '../../stores'
import { numberColumn, textColumn, useKeptWidths, VirtualTable, type Column } from '../../ui'
import { costWords, formatChange } from '../wording'
import { useOwnColumns } from './own-columns'

const { instance } = defineProps<{ instance: Instance; changes: JobChange[] }>()
const selection = useSelectionStore()
const widths = useKeptWidths('plan-changes')
const own = useOwnColumns(
  () => instance,
  ({ job }: JobChange) => job,
)

function describe({ kind, before, after }: JobChange): string {
  if (!before) return 'New'
  if (!after) return kind === 'left' ? 'Finished, left behind' : 'Taken out'
  if (kind === 'repriced') return 'New due date or weight'
  const isElsewhere = before.machine !== after.machine
  if (kind === 'moved') return isElsewhere ? `Moved to ${after.machine}` : 'Moved in the order'
  if (kind === 'reported') {
    if (isElsewhere) return `Ran on ${after.machine}`
    const end = describeShift(after.end - before.end)
    return end ? `Ends ${end}, as reported` : 'Another start, as reported'
  }
  const other = before.period === after.period ? 'other length' : 'other AGV trip'
  return `Same place, ${describeShift(after.start - before.start) ?? other}`
}

function describeShift(minutes: number): string | null {
  if (Math.abs(minutes) <= TIME_TOLERANCE) return null
  return `${formatDuration(Math.abs(minutes))} ${minutes > 0 ? 'later' : 'earlier'}`
}

const columns = computed((): Column<JobChange>[] => {
  const { moment } = timeWords(instance)
  const cost = costWords(instance)
  const placeColumn = (
    label: string,
    rowOf: (change: JobChange) => PlannedJob | undefined,
  ): Column<JobChange> => ({
    ...textColumn(label, (change: JobChange) => {
      const row = rowOf(change)
      return row ? `${row.machine}, ${moment(row.start, 'start')}` : ''
    }),
    sortBy: (change) => rowOf(change)?.start,
  })
  return [
    textColumn('Job', ({ job }) => job),
    textColumn('Change', describe),
    placeColumn('Was', ({ before }) => before),
    placeColumn('Now', ({ after }) => after),
    numberColumn(
      cost.label,
      ({ costChange }) => costChange,
      (change) => formatChange(change, cost.format),
    ),
    ...own.value,
  ]
})
</script>

<template>
  <VirtualTable
    v-if="changes.length > 0"
    v-model:selected="selection.job"
    v-model:widths="widths"
    label="What moved"
    :rows="changes"
    :columns
    :row-key="(change) => change.job"
  />
  <p v-else class="padded muted">No job has moved.</p>
</template>
