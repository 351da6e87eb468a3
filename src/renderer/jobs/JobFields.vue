<script setup lang="ts">
import { computed } from 'vue'
import type { Calendar, Job, Machine } from '@shared/model/instance'
import { familyColumn, withOwnValue } from '@shared/model/own-columns'
import { useDataEdits } from '../stores/data-edits'
import { MomentField, NumberField, TextField } from '../ui'
import FamilyField from './FamilyField.vue'
import OwnFields from './OwnFields.vue'
import TimesFields from './TimesFields.vue'
import ToolFields from './ToolFields.vue'

defineProps<{ machines: Machine[]; calendar: Calendar | undefined }>()
const job = defineModel<Job>({ required: true })
const { stated } = useDataEdits()
const column = computed(() => familyColumn(stated.value))

function change(changes: Partial<Job>): void {
  job.value = { ...job.value, ...changes }
}

function setFamily(family: string | undefined): void {
  const { extra } = job.value
  change({ family, extra: column.value ? withOwnValue(extra, column.value, family) : extra })
}
</script>

<template>
  <div class="field-grid" style="--columns: 3">
    <TextField label="Job" :model-value="job.id" @update:model-value="change({ id: $event })" />
    <FamilyField :label="column ?? 'Family'" :model-value="job.family" @update:model-value="setFamily" />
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
