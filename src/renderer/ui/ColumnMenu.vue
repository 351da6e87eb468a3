<script setup lang="ts">
import { Columns3 } from '@lucide/vue'
import CheckField from './CheckField.vue'
import type { ColumnChoice } from './kept-columns'
import UiButton from './UiButton.vue'
import UiPopover from './UiPopover.vue'

defineProps<{ groups: { title: string; note?: string; choices: ColumnChoice[] }[] }>()
const emit = defineEmits<{ reset: [] }>()
</script>

<template>
  <UiPopover label="Columns">
    <template #trigger><UiButton variant="ghost" :icon="Columns3">Columns</UiButton></template>
    <template v-for="{ title, note, choices } in groups" :key="title">
      <fieldset v-if="choices.length > 0">
        <legend class="small">
          <b>{{ title }}</b> <span v-if="note" class="muted">{{ note }}</span>
        </legend>
        <div class="list">
          <CheckField
            v-for="{ key, label, isShown, show } in choices"
            :key
            :label
            :model-value="isShown"
            @update:model-value="show"
          />
        </div>
      </fieldset>
    </template>
    <UiButton @click="emit('reset')">Reset columns and widths</UiButton>
  </UiPopover>
</template>

<style scoped>
legend {
  padding: 0 0 var(--space-1);
}
b {
  font-weight: 600;
}
.list {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0 var(--space-2);
  overflow-wrap: anywhere;
}
</style>
