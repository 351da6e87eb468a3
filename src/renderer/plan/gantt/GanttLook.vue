<script setup lang="ts">
import { Palette } from '@lucide/vue'
import { computed } from 'vue'
import { SelectField, UiButton, UiPopover } from '../../ui'
import type { Look } from './use-look'

/** The choice of lanes, labels and colours. A list that leaves no choice shows none. */
const { look } = defineProps<{ look: Look }>()
const { laneKinds, laneKind, fields, label, colour } = look

const kinds = computed(() => laneKinds.value.map((value) => ({ value, label: `By ${value}` })))
const options = computed(() => fields.value.map((value) => ({ value, label: value.label })))
</script>

<template>
  <SelectField
    v-if="kinds.length > 1"
    v-model="laneKind"
    class="lanes"
    label="Lanes"
    hide-label
    :options="kinds"
  />
  <UiPopover v-if="options.length > 0" label="Labels and colours of the bars">
    <template #trigger><UiButton variant="ghost" :icon="Palette">Bars</UiButton></template>
    <SelectField
      v-model="label"
      label="Label by"
      :options="[{ value: undefined, label: laneKind === 'order' ? 'Machine' : 'Job' }, ...options]"
    />
    <SelectField
      v-model="colour"
      label="Colour by"
      :options="[{ value: undefined, label: 'Lateness' }, ...options]"
      :hint="colour && 'A late job keeps its red edge and stripes.'"
    />
  </UiPopover>
</template>

<style scoped>
.lanes {
  flex: none;
}
</style>
