<script setup lang="ts">
import type { Calendar, Job, Machine } from '@shared/model/instance'
import { useDataEdits } from '../stores/data-edits'
import { MomentField, NumberField, TextField } from '../ui'
import FamilyField from './FamilyField.vue'
import OwnFields from './OwnFields.vue'
import TimesFields from './TimesFields.vue'
import ToolFields from './ToolFields.vue'

defineProps<{ machines: Machine[]; calendar: Calendar | undefined }>()
const job = defineModel<Job>({ required: true })
const { stated } = useDataEdits()

function change(changes: Partial<Job>): void {
  job.value = { ...job.value, ...changes }
}
</script>

<template>
  <div class="field-grid" style="--columns: 3">
    <TextField label="Job" :model-value="job.id" @update:model-value="change({ id: $event })" />
    <FamilyField label="Family" :model-value="job.family" @update:model-value="change({ family: $event })" />
    <NumberField
      label="Weight"
      :min="0"
      :model-value="job.weight"
      @update:model-value="change({ weight: $event })"
    />
    <MomentField
      label="Release"
      :calendar
      :model-value="job.release"
      @update:model-value="change({ release: $event })"
    />
    <MomentField
      label="Due"
      edge="end"
      optional
      :calendar
      :model-value="job.due"
      @update:model-value="change({ due: $event })"
    />
    <ToolFields
      v-if="stated.tools?.length"
      :tools="stated.tools"
      :model-value="job.tools"
      @update:model-value="change({ tools: $event })"
    />
    <OwnFields :model-value="job.extra" @update:model-value="change({ extra: $event })" />
  </div>
  <TimesFields :machines :model-value="job.times" @update:model-value="change({ times: $event })" />
</template>
