<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount } from '@shared/model/format'
import { boundMeets } from '@shared/model/result'
import { useProjectStore } from '../stores'
import { palette, ProgressBar, UiChart } from '../ui'
import { convergenceChart, periodChart } from './convergence'
import { quantityOf } from './quantity'
import { describeGain, describeProof, formatSeconds, METHOD_WORDS } from './run-words'
import RunFigures from './RunFigures.vue'
import type { ShownRun } from './shown-run'

const { run } = defineProps<{ run: ShownRun; isRunning: boolean }>()
const project = useProjectStore()

const quantity = computed(() => quantityOf(run.first, project.instance!, run))
const isOptimal = computed(() => run.cost !== null && boundMeets(run.cost, run.lowerBound))
const proof = computed(() => run.cost !== null && describeProof(run.first, run.cost, run.lowerBound))
const gain = computed(
  () =>
    run.cost !== null &&
    run.atchCost !== null &&
    run.cost + run.atchCost > 0 &&
    describeGain(run.cost, run.atchCost),
)
const effort = computed(() =>
  [
    METHOD_WORDS[run.method].label,
    formatSeconds(run.seconds),
    run.generation > 0 && formatCount(run.generation, 'generation'),
  ]
    .filter(Boolean)
    .join(', '),
)
const chart = computed(() => {
  const ofPeriods = run.history.filter(({ period }) => period !== undefined)
  return ofPeriods.length > 0
    ? periodChart(ofPeriods, palette.value)
    : convergenceChart(run, quantity.value, palette.value)
})
</script>

<template>
  <RunFigures :run>
    <span v-if="gain">{{ gain }}</span>
    <span v-if="proof" :class="['proof', { proven: isOptimal }]"
      ><BadgeCheck v-if="isOptimal" :size="14" aria-hidden="true" />{{ proof }}</span
    >
  </RunFigures>
  <section class="convergence card" aria-label="Convergence">
    <div class="head row">
      <h2 class="truncate" role="status">{{ run.status }}</h2>
      <span v-if="run.isOutdated" class="badge tone-warning">On earlier data</span>
      <p class="muted small grow">{{ effort }}</p>
      <slot />
    </div>
    <p v-if="run.ended" :class="run.wasImproving ? 'improving' : 'muted'">
      Ended: {{ run.ended }}.<template v-if="run.wasImproving"> Press Continue to search on.</template>
    </p>
    <ProgressBar v-if="isRunning" class="progress" label="Progress of the run" :fraction="run.fraction" />
    <UiChart
      :label="`Convergence. ${quantity.label}: ${run.cost === null ? 'no plan yet' : quantity.format(run.cost)}`"
      :config="chart"
      :data-points="run.history.length"
    />
  </section>
</template>

<style scoped>
.convergence {
  position: relative;
  display: flex;
  flex: 1.2 0 260px;
  flex-direction: column;
  padding: 10px var(--space-4) var(--space-2);
  overflow: hidden;
}
.head {
  min-height: var(--control-height);
}
.proof {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
}
.improving {
  color: var(--warning);
}
.progress {
  position: absolute;
  inset: 0 0 auto;
  border-radius: 0;
}
.proven {
  color: var(--success);
  font-weight: 600;
}
</style>
