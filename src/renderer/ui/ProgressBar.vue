<script setup lang="ts">
defineProps<{ label: string; /** From 0 to 1. */ fraction: number }>()
</script>

<template>
  <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="Math.round(100 * fraction)">
    <div class="fill" :style="{ transform: `scaleX(${fraction})` }" />
  </div>
</template>

<style scoped>
.track {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.fill {
  height: 100%;
  transform-origin: left;
  background: var(--accent);
}
</style>
