<script setup lang="ts">
import type { Box, Frame } from './frame'

/** The ring around the selected job and the outline of a dragged one, clipped to the lanes. */
const { frame } = defineProps<{ frame: Frame; ring: Box | undefined; ghost: Box | null }>()

function styleOf({ x, y, width, height }: Box): Record<string, string> {
  return { left: `${x}px`, top: `${y}px`, width: `${width - 1}px`, height: `${height}px` }
}
</script>

<template>
  <div
    class="lanes"
    :style="{
      width: `${frame.width}px`,
      height: `${frame.height}px`,
      clipPath: `inset(${frame.lanesTop}px 0 0 ${frame.gutter}px)`,
    }"
  >
    <div v-if="ring" class="gantt-selection" :style="styleOf(ring)" />
    <div v-if="ghost" class="ghost" :style="styleOf(ghost)" />
  </div>
</template>

<style scoped>
div {
  position: absolute;
  pointer-events: none;
}

.lanes {
  overflow: clip;
}

.gantt-selection {
  box-shadow:
    0 0 0 1px var(--surface),
    0 0 0 3px var(--text);
}

.ghost {
  border: 2px dashed var(--text);
  background: color-mix(in srgb, var(--surface) 45%, transparent);
}
</style>
