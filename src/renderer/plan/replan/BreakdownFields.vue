<script setup lang="ts">
import { computed } from 'vue'
import type { Hit } from '@shared/desk/breakdown'
import type { Breakdown } from '@shared/desk/news'
import type { Instance } from '@shared/model/instance'
import { MomentField, SelectField } from '../../ui'

const CHOICES = [
  { value: 'pause', label: 'Pause it; it goes on when the machine is back' },
  { value: 'restart', label: 'Stop it, and plan it again in full' },
  { value: 'finish', label: 'Let it finish; the downtime begins after it' },
] as const

const { instance } = defineProps<{ instance: Instance; hit: Hit | undefined }>()
const breakdown = defineModel<Breakdown>({ required: true })

const machines = computed(() => instance.machines.map(({ id }) => ({ value: id, label: id })))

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
        :stated="breakdown.stated?.from"
        @update:model-value="
          (from, stated) => change({ from, stated: { ...breakdown.stated, from: stated } })
        "
      />
      <MomentField
        label="Until"
        edge="end"
        :calendar="instance.calendar"
        :model-value="breakdown.to"
        :stated="breakdown.stated?.to"
        @update:model-value="(to, stated) => change({ to, stated: { ...breakdown.stated, to: stated } })"
      />
    </div>
    <SelectField
      :label="hit ? `Job ${hit.job} is running then` : 'No started job is running then'"
      :disabled="!hit"
      :options="CHOICES"
      :model-value="breakdown.runningJob"
      @update:model-value="change({ runningJob: $event })"
    />
  </div>
</template>
