<script setup lang="ts">
const GAP = 6
/** A tip of two lines fits into this. */
const ROOM = 64

/** Why a control cannot act, where a tooltip would need a pointer. A screen reader has the control's title. */
const { beside } = defineProps<{ beside: HTMLElement; text: string }>()

const { left, right, top, bottom } = beside.getBoundingClientRect()
const place = {
  ...(left < innerWidth / 2 ? { left: `${left}px` } : { right: `${innerWidth - right}px` }),
  ...(bottom + ROOM < innerHeight
    ? { top: `${bottom + GAP}px` }
    : { bottom: `${innerHeight - top + GAP}px` }),
}
</script>

<template>
  <Teleport to="body">
    <p class="reason popover small" aria-hidden="true" :style="place">{{ text }}</p>
  </Teleport>
</template>

<style scoped>
.reason {
  position: fixed;
  max-width: 360px;
  padding: var(--space-2) var(--space-3);
  pointer-events: none;
}
</style>
