<script setup lang="ts">
import type { Tone } from './tone'

defineProps<{ label: string; value: string; note?: string; tone?: Tone }>()
</script>

<template>
  <dl :class="['tile card', tone && `tone-${tone}`]">
    <dt class="muted small truncate">{{ label }}</dt>
    <dd class="value numeric truncate" :title="value">{{ value }}</dd>
    <dd v-if="note" class="muted small truncate" :title="note">{{ note }}</dd>
  </dl>
</template>

<style scoped>
.tile {
  flex: 1;
  align-self: stretch;
  min-width: 0;
  padding: var(--space-2) var(--space-3);
}
.value {
  color: var(--tone, var(--text));
  font-size: var(--text-title);
  font-weight: 650;
  line-height: 1.3;
}
</style>
