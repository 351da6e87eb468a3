<script setup lang="ts">
import { useId } from 'vue'
import type { FieldProps } from './field'

defineProps<FieldProps & { error?: string | null }>()
const id = useId()
const noteId = useId()
</script>

<template>
  <div class="field">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'label truncate'">
      {{ label }}<span v-if="unit" class="unit"> ({{ unit }})</span>
    </label>
    <slot
      :control="{
        id,
        disabled,
        'aria-describedby': error || hint ? noteId : undefined,
        'aria-invalid': !!error,
      }"
    />
    <p v-if="error" :id="noteId" class="error small" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="noteId" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.label {
  font-size: var(--text-small);
  font-weight: 600;
}
.unit {
  color: var(--text-muted);
  font-weight: 400;
}
.error {
  color: var(--danger);
}
</style>
