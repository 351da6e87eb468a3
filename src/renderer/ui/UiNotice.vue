<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import { formatNumber } from '@shared/model/format'
import type { Tone } from './tone'

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
const MOST_DETAILS = 6

const { tone = 'info', details = [] } = defineProps<{ tone?: Tone; title?: string; details?: string[] }>()
</script>

<template>
  <div :class="['notice', `tone-${tone}`]" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="text grow">
      <strong v-if="title">{{ title }}</strong>
      <div v-if="$slots.default"><slot /></div>
      <p v-if="details.length === 1">{{ details[0] }}</p>
      <ul v-else-if="details.length > 1">
        <li v-for="(detail, index) in details.slice(0, MOST_DETAILS)" :key="index">{{ detail }}</li>
        <li v-if="details.length > MOST_DETAILS">
          and {{ formatNumber(details.length - MOST_DETAILS) }} more
        </li>
      </ul>
    </div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: var(--space-2);
  padding: 10px var(--space-3);
  border-left: 3px solid var(--tone);
  border-radius: var(--radius);
  background: var(--tone-soft);
}
.icon {
  margin-top: 1px;
  color: var(--tone);
}
.text {
  overflow-wrap: anywhere;
}
strong {
  font-weight: 600;
}
ul {
  margin: 0;
  padding-left: var(--space-4);
}
.actions {
  margin: -7px -8px -7px 0;
}
</style>
