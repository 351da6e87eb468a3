<script setup lang="ts">
import { shallowRef, watch, type Component } from 'vue'
import ReasonTip from './ReasonTip.vue'

const PRESSING_KEYS = ['Enter', ' ', 'ArrowDown']

const {
  variant = 'secondary',
  type = 'button',
  whyNot,
} = defineProps<{
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  type?: 'button' | 'submit'
  icon?: Component
  /** The name and tooltip of a button that shows an icon alone. */
  label?: string
  /** Only where a disabled field beside it says enough; else give `whyNot`. */
  disabled?: boolean
  /** Why it cannot act, as a sentence. With one it does nothing, but takes the focus so that it can say why. */
  whyNot?: string | false | null
}>()

/** Set while the reason is shown beside it. */
const asked = shallowRef<HTMLElement | null>(null)
watch(
  () => whyNot,
  () => (asked.value = null),
)

function explain({ currentTarget }: Event): void {
  if (whyNot) asked.value = currentTarget as HTMLElement
}

/** It captures, so that no handler, menu or form behind the button hears of the press. */
function refuse(event: Event): void {
  if (!whyNot || (event instanceof KeyboardEvent && !PRESSING_KEYS.includes(event.key))) return
  event.preventDefault()
  event.stopImmediatePropagation()
  if (event.currentTarget === document.activeElement) explain(event)
}
</script>

<template>
  <button
    :type
    :class="['button', variant, { square: !$slots.default }]"
    :disabled
    :aria-disabled="whyNot ? true : undefined"
    :aria-label="label"
    :title="whyNot || label"
    @click.capture="refuse"
    @keydown.capture="refuse"
    @focus="explain"
    @blur="asked = null"
  >
    <component :is="icon" v-if="icon" :size="16" aria-hidden="true" />
    <slot />
    <ReasonTip v-if="asked && whyNot" :beside="asked" :text="whyNot" />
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
.button:not(:disabled, [aria-disabled]):hover {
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
.primary:not(:disabled, [aria-disabled]):hover {
  background: var(--accent-hover);
}
.button:disabled,
.button[aria-disabled] {
  opacity: 0.45;
  cursor: not-allowed;
}
</style>
