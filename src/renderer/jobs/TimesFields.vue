<script setup lang="ts">
import type { Job, Machine } from '@shared/model/instance'
import { NumberField } from '../ui'

defineProps<{ machines: Machine[] }>()
const times = defineModel<Job['times']>({ required: true })
</script>

<template>
  <fieldset>
    <legend>
      <b>Minutes on each machine.</b> <span class="muted">Leave empty where it cannot run.</span>
    </legend>
    <div class="field-grid" style="grid-template-columns: repeat(auto-fill, minmax(88px, 1fr))">
      <NumberField
        v-for="({ id }, index) in machines"
        :key="id"
        :label="id"
        optional
        :min="0"
        :model-value="times[index]"
        @update:model-value="times = times.with(index, $event ?? null)"
      />
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  padding: var(--space-1) 0 var(--space-2);
}
</style>
