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
import { formatChange } from '../wording'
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
  if (kind === 'reported') return 'Progress differs'
  if (kind === 'moved')
    return before.machine === after.machine ? 'Moved in the order' : `Moved to ${after.machine}`
  const shift = after.start - before.start
  if (Math.abs(shift) > TIME_TOLERANCE)
    return `Same place, ${formatDuration(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`
  return before.period === after.period ? 'Same place, other length' : 'Same place, other AGV trip'
}

const columns = computed((): Column<JobChange>[] => {
  const { moment } = timeWords(instance)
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
    numberColumn('Cost', ({ costChange }) => costChange, formatChange),
    placeColumn('Was', ({ before }) => before),
    placeColumn('Now', ({ after }) => after),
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
