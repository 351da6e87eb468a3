<script setup lang="ts">
import { ProgressBar } from '../ui'
import { useWhatIfStore } from './what-if-store'

defineProps<{ title: string; status: string }>()
const whatIf = useWhatIfStore()
</script>

<template>
  <section class="chart-card card padded stack">
    <div class="row">
      <h2 class="grow">{{ title }}</h2>
      <span class="muted small" role="status">{{ status }}</span>
      <ProgressBar v-if="whatIf.isRunning" class="progress" label="Plans made" :fraction="whatIf.fraction" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.chart-card {
  flex: 1 0 auto;
  gap: var(--space-1);
  padding-block: var(--space-3) var(--space-2);
}
.progress {
  flex: none;
  width: 200px;
}
</style>
