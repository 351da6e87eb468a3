<script setup lang="ts">
import type { NewStep } from '@shared/desk/new-order'
import type { Instance } from '@shared/model/instance'
import { familyColumn } from '@shared/model/own-columns'
import FamilyField from '../../jobs/FamilyField.vue'
import TimesFields from '../../jobs/TimesFields.vue'
import ToolFields from '../../jobs/ToolFields.vue'
import { NumberField } from '../../ui'

defineProps<{ instance: Instance; hasWait?: boolean }>()
const step = defineModel<NewStep>({ required: true })

function change(changes: Partial<NewStep>): void {
  step.value = { ...step.value, ...changes }
}
</script>

<template>
  <div class="field-grid" style="--columns: 3">
    <FamilyField
      v-if="instance.changeovers?.length || instance.jobs.some(({ family }) => family)"
      :label="familyColumn(instance) ?? 'Family'"
      :model-value="step.family"
      @update:model-value="change({ family: $event })"
    />
    <ToolFields
      v-if="instance.tools?.length"
      :tools="instance.tools"
      :model-value="step.tools"
      @update:model-value="change({ tools: $event })"
    />
    <NumberField
      v-if="hasWait"
      label="Wait before it"
      unit="min"
      optional
      :min="0"
      :model-value="step.wait"
      @update:model-value="change({ wait: $event })"
    />
  </div>
  <TimesFields
    :machines="instance.machines"
    :model-value="step.times"
    @update:model-value="change({ times: $event })"
  />
</template>

<style scoped>
.field-grid:not(:has(*)) {
  display: none;
}
</style>
