<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import { stateOf, type JobState, type ScheduledJob } from '@shared/desk/schedule'
import type { Instance, Progress } from '@shared/model/instance'
import { timeWords } from '@shared/model/time-words'
import { MomentField, SelectField, UiButton } from '../../ui'
import RestField from './RestField.vue'

const STATES = [
  { value: 'waiting', label: 'Not started' },
  { value: 'under way', label: 'Under way' },
  { value: 'finished', label: 'Finished' },
] as const
/** Minutes, for a job that runs on past its planned end. */
const FIRST_GUESS_OF_OVERRUN = 30

const { shop, entry, progress } = defineProps<{
  shop: Instance
  entry: ScheduledJob
  progress: Progress | undefined
  isCorrected: boolean
}>()
const emit = defineEmits<{ correct: [progress: Progress | null]; revert: [] }>()

const id = computed(() => entry.job.id)
const machines = computed(() => shop.machines.map(({ id }) => ({ value: id, label: id })))
/** The whole run, on the machine that has the job, or else on its fastest. */
const minutes = computed(() => {
  const { times } = entry.job
  const own = times[shop.machines.findIndex((machine) => machine.id === (progress ?? entry.row).machine)]
  return own ?? Math.min(...times.map((time) => time ?? Infinity))
})

function setState(state: JobState): void {
  const { now = 0 } = shop
  const { machine, start } = progress ?? { ...entry.row, start: Math.min(entry.row.start, now) }
  const remaining = progress ? Math.min(minutes.value, FIRST_GUESS_OF_OVERRUN) : minutes.value
  if (state === 'waiting') emit('correct', null)
  else emit('correct', state === 'finished' ? { machine, start, end: now } : { machine, start, remaining })
}

function change(changes: Partial<Progress>): void {
  emit('correct', { ...progress!, ...changes })
}
</script>

<template>
  <tr :class="{ corrected: isCorrected }">
    <th scope="row">{{ id }}</th>
    <td>
      <SelectField
        :label="`State of ${id}`"
        hide-label
        :options="STATES"
        :model-value="stateOf({ ...entry.job, progress })"
        @update:model-value="setState"
      />
    </td>
    <template v-if="progress">
      <td>
        <SelectField
          :label="`Machine of ${id}`"
          hide-label
          :options="machines"
          :model-value="progress.machine"
          @update:model-value="change({ machine: $event })"
        />
      </td>
      <td>
        <MomentField
          :label="`Start of ${id}`"
          hide-label
          :calendar="shop.calendar"
          :model-value="progress.start"
          @update:model-value="change({ start: $event })"
        />
      </td>
      <td>
        <RestField
          v-if="progress.remaining !== undefined"
          :job="entry.job"
          :minutes
          :model-value="progress.remaining"
          @update:model-value="change({ remaining: $event })"
        />
        <MomentField
          v-else
          :label="`End of ${id}`"
          hide-label
          edge="end"
          :calendar="shop.calendar"
          :model-value="progress.end"
          @update:model-value="change({ end: $event })"
        />
      </td>
    </template>
    <td v-else colspan="3" class="planned muted">
      Planned on {{ entry.row.machine }}, {{ timeWords(shop).span(entry.row) }}
    </td>
    <td>
      <UiButton
        v-if="isCorrected"
        variant="ghost"
        :icon="Undo2"
        :label="`Take back the correction of ${id}`"
        @click="emit('revert')"
      />
    </td>
  </tr>
</template>

<style scoped>
th,
td {
  padding: 2px;
  vertical-align: top;
}

th,
.planned {
  padding: 6px var(--space-1) 2px;
}

th {
  overflow-wrap: anywhere;
  font-weight: 600;
  text-align: left;
}

.corrected {
  background: var(--accent-soft);
}
</style>
