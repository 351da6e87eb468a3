<script setup lang="ts">
import { computed } from 'vue'
import { jobHitBy, type Breakdown } from '@shared/desk/breakdown'
import type { Schedule } from '@shared/desk/schedule'
import type { Instance } from '@shared/model/instance'
import { MomentField, SelectField } from '../../ui'

const CHOICES = [
  { value: 'restart', label: 'Stop it, and plan it again in full' },
  { value: 'finish', label: 'Let it finish; the downtime begins after it' },
] as const

const { instance, schedule, now } = defineProps<{ instance: Instance; schedule: Schedule; now: number }>()
const breakdown = defineModel<Breakdown>({ required: true })

const machines = computed(() => instance.machines.map(({ id }) => ({ value: id, label: id })))
const hit = computed(() => jobHitBy(schedule, now, breakdown.value.machine, breakdown.value.from))

function change(changes: Partial<Breakdown>): void {
  breakdown.value = { ...breakdown.value, ...changes }
}
</script>

<template>
  <div class="stack">
    <div class="field-grid" style="--columns: 3">
      <SelectField
        label="Machine"
        :options="machines"
        :model-value="breakdown.machine"
        @update:model-value="change({ machine: $event })"
      />
      <MomentField
        label="Down from"
        :calendar="instance.calendar"
        :model-value="breakdown.from"
        @update:model-value="change({ from: $event })"
      />
      <MomentField
        label="Until"
        edge="end"
        :calendar="instance.calendar"
        :model-value="breakdown.to"
        @update:model-value="change({ to: $event })"
      />
    </div>
    <SelectField
      :label="hit ? `Job ${hit.job.id} is running then` : 'No started job is running then'"
      :disabled="!hit"
      :options="CHOICES"
      :model-value="breakdown.runningJob"
      @update:model-value="change({ runningJob: $event })"
    />
  </div>
</template>
