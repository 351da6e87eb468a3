<script setup lang="ts">
/** What the planner enters and, in the slot `outcome`, what comes of it. */
defineProps<{ outcomeTitle: string; outcomeWidth: number }>()
</script>

<template>
  <div class="sides" :style="{ gridTemplateColumns: `minmax(0, 1fr) ${outcomeWidth}px` }">
    <div class="stack entries"><slot /></div>
    <section class="stack outcome" :aria-label="outcomeTitle" tabindex="0">
      <h3>{{ outcomeTitle }}</h3>
      <slot name="outcome" />
    </section>
  </div>
</template>

<style scoped>
/* A field takes its value when it is left. If the dialog grew then, the click that left it would miss. */
.sides {
  display: grid;
  grid-template-rows: min(560px, 100vh - 220px);
  gap: var(--space-3);
}

.entries {
  position: relative;
  margin: calc(-1 * var(--space-1));
  padding: var(--space-1);
  overflow: auto;
}

.outcome {
  position: relative;
  padding: var(--space-3);
  overflow: auto;
  overflow-wrap: anywhere;
  border-radius: var(--radius-large);
  background: var(--surface-muted);
}
</style>
