<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { UiButton } from '../../ui'

defineProps<{ title: string }>()
const emit = defineEmits<{ remove: [] }>()
</script>

<template>
  <fieldset class="item card">
    <legend>{{ title }}</legend>
    <div class="grow stack"><slot /></div>
    <UiButton variant="ghost" :icon="Trash2" :label="`Remove: ${title}`" @click="emit('remove')" />
  </fieldset>
</template>

<style scoped>
.item {
  display: flex;
  align-items: start;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-2) var(--space-3) var(--space-3);
}

legend {
  padding: 0 var(--space-1);
  font-weight: 600;
}
</style>
