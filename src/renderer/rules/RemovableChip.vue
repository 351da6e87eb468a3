<script setup lang="ts">
import { X } from '@lucide/vue'
import { UiButton } from '../ui'

/** `label` names the button that removes it. */
defineProps<{ text: string; label: string }>()
defineEmits<{ remove: [] }>()
</script>

<template>
  <span class="chip">
    <span class="grow">{{ text }}</span>
    <UiButton class="remove" variant="ghost" :icon="X" :label @click="$emit('remove')" />
  </span>
</template>

<style scoped>
.chip {
  --control-height: 26px;
  display: inline-flex;
  align-items: center;
  padding-left: var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  white-space: nowrap;
}
.remove {
  color: var(--text-muted);
}
</style>
