<script setup lang="ts">
import { Pencil, Plus, X } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { dayEndingAt, formatDates, formatDay, formatList } from '@shared/model/format'
import { parseWallClock } from '@shared/model/wall-clock'
import { datedHoursOf, setDatedHours, type DatedChange } from '@shared/project/hours-edits'
import { useDataEdits } from '../stores/data-edits'
import { UiButton } from '../ui'
import DatedHoursDialog from './DatedHoursDialog.vue'
import { DATED_NOUNS } from './week'

const { stated, attempt } = useDataEdits()
const editing = shallowRef<{ kind: DatedChange['kind']; dated?: DatedChange } | null>(null)

const rows = computed(() => datedHoursOf(stated.value.calendar!))
const allBut = (row: DatedChange | undefined): DatedChange[] => rows.value.filter((other) => other !== row)

/** Whole days read as days. */
function datesOf(row: DatedChange): string {
  const [from, to] = [row.from, row.to].map((text) => parseWallClock(text)!)
  const lastDay = dayEndingAt(to)
  if (lastDay === undefined || dayEndingAt(from) === undefined) return formatDates(from, to)
  return lastDay === from ? formatDay(from) : `${formatDay(from)} to ${formatDay(lastDay)}`
}

const nameOf = (row: DatedChange): string => `${DATED_NOUNS[row.kind]} on ${datesOf(row)}`
const remove = (row: DatedChange): void =>
  attempt(`Remove ${DATED_NOUNS[row.kind]}`, (data) => setDatedHours(data, allBut(row)))
</script>

<template>
  <section class="stack">
    <div>
      <h2>Overtime and closures</h2>
      <p class="muted">Dated changes, for some machines or all.</p>
    </div>
    <div class="row">
      <UiButton :icon="Plus" @click="editing = { kind: 'overtime' }">Add overtime</UiButton>
      <UiButton :icon="Plus" @click="editing = { kind: 'closures' }">Add closure</UiButton>
    </div>
    <div v-for="(row, place) in rows" :key="place" class="dated row">
      <div class="grow">
        <p>{{ datesOf(row) }}</p>
        <p class="muted small" :title="row.machines?.join(', ')">
          <b>{{ row.kind === 'overtime' ? 'Overtime' : 'Closed' }}:</b>
          {{ row.machines ? formatList(row.machines) : 'all machines' }}
        </p>
      </div>
      <UiButton
        variant="ghost"
        :icon="Pencil"
        :label="`Edit ${nameOf(row)}`"
        @click="editing = { kind: row.kind, dated: row }"
      />
      <UiButton variant="ghost" :icon="X" :label="`Remove ${nameOf(row)}`" @click="remove(row)" />
    </div>
    <DatedHoursDialog
      v-if="editing"
      v-bind="editing"
      :others="allBut(editing.dated)"
      @close="editing = null"
    />
  </section>
</template>

<style scoped>
.dated {
  --control-height: 26px;
  gap: 0;
  padding: var(--space-1) 0 var(--space-1) var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.dated button {
  color: var(--text-muted);
}
</style>
