<script setup lang="ts">
import { computed } from 'vue'
import type { Caption } from './captions'
import type { Frame, Point } from './frame'

const { at, frame } = defineProps<{ caption: Caption; at: Point; frame: Frame }>()

const OFFSET = 22

/** It opens toward the chart's middle, where there is room. */
const style = computed(() => {
  const [x, y] = [Math.max(0, Math.min(at.x, frame.width)), Math.max(0, Math.min(at.y, frame.height))]
  const across = x > frame.width / 2 ? `${x}px - 100%` : `${x}px`
  const down = y > frame.height / 2 ? `${y - OFFSET}px - 100%` : `${y + OFFSET}px`
  return { transform: `translate(calc(${across}), calc(${down}))` }
})
</script>

<template>
  <div :class="['gantt-tooltip small', caption.tone && `tone-${caption.tone}`]" :style aria-hidden="true">
    <strong>{{ caption.title }}</strong>
    <p v-for="line in caption.lines" :key="line">{{ line }}</p>
    <dl v-if="caption.facts?.length">
      <template v-for="[header, value] in caption.facts" :key="header">
        <dt class="muted">{{ header }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </div>
</template>

<style scoped>
.gantt-tooltip {
  position: absolute;
  top: 0;
  left: 0;
  z-index: 3;
  max-width: 360px;
  padding: 6px 10px;
  border: 1px solid var(--tone, var(--border));
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr;
  column-gap: var(--space-3);
  margin-top: var(--space-1);
  padding-top: var(--space-1);
  border-top: 1px solid var(--border);
}

strong {
  color: var(--tone, var(--text));
  font-size: var(--text-normal);
}
</style>
