<script setup lang="ts">
import type { Component } from 'vue'

const { variant = 'secondary', type = 'button' } = defineProps<{
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  type?: 'button' | 'submit'
  icon?: Component
  /** The name and tooltip of a button that shows an icon alone. */
  label?: string
  disabled?: boolean
  /** Why it cannot act, as a sentence. With one it is disabled, and says so to the pointer and to a screen reader. */
  whyNot?: string | false | null
}>()
</script>

<template>
  <button
    :type
    :class="['button', variant, { square: !$slots.default }]"
    :disabled="disabled || !!whyNot"
    :aria-label="label"
    :title="whyNot || label"
  >
    <component :is="icon" v-if="icon" :size="16" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-3);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: transparent;
  font-weight: 550;
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.secondary,
.danger {
  border-color: var(--border);
  background: var(--surface);
  box-shadow: 0 1px 1px rgb(16 24 40 / 6%);
}
.danger {
  color: var(--danger);
}
.button:enabled:hover {
  background: var(--surface-muted);
}
.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
.primary {
  background: var(--accent);
  color: var(--on-accent);
}
.primary:enabled:hover {
  background: var(--accent-hover);
}
.button:disabled {
  opacity: 0.45;
  cursor: not-allowed;
}
</style>
