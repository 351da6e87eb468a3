<script setup lang="ts">
/** The edge of a column's head. A drag resizes the column, and a double click fits it to its text again. */
const { width } = defineProps<{ width: number }>()
const emit = defineEmits<{ drag: [width: number]; drop: []; reset: [] }>()

let origin: number | null = null

function press(event: PointerEvent): void {
  origin = event.clientX - width
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
}

function move({ clientX }: PointerEvent): void {
  if (origin !== null) emit('drag', Math.round(clientX - origin))
}

function release(): void {
  origin = null
  emit('drop')
}
</script>

<template>
  <span
    class="grip"
    title="Drag to resize, or double-click to fit"
    aria-hidden="true"
    @pointerdown.left.prevent="press"
    @pointermove="move"
    @lostpointercapture="release"
    @dblclick="emit('reset')"
  />
</template>

<style scoped>
.grip {
  position: absolute;
  inset: 0 0 0 auto;
  width: 7px;
  background: linear-gradient(var(--border), var(--border)) right / 1px 16px no-repeat;
  cursor: col-resize;
  touch-action: none;
}
.grip:hover {
  background: linear-gradient(var(--accent), var(--accent)) right / 2px 100% no-repeat;
}
</style>
