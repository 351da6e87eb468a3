<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount, formatNumber, formatPercent } from '@shared/model/format'
import { boundMeets, provenGap } from '@shared/model/result'
import { palette, ProgressBar, StatTile, UiChart } from '../ui'
import { convergenceChart, periodChart } from './convergence'
import { describeGain, describeProof, formatSeconds, METHOD_WORDS } from './run-words'
import type { ShownRun } from './shown-run'

const { run } = defineProps<{ run: ShownRun; isRunning: boolean }>()

const figure = (value: number | null): string => (value === null ? '–' : formatNumber(value))
const isOptimal = computed(() => run.cost !== null && boundMeets(run.cost, run.lowerBound))
const proof = computed(() => (run.cost === null ? null : describeProof(run.cost, run.lowerBound)))
const gain = computed(() =>
  run.cost === null || run.atchCost === null ? undefined : describeGain(run.cost, run.atchCost),
)
const gap = computed(() =>
  run.cost === null || run.lowerBound === null
    ? 'None computed'
    : `Proven gap ${formatPercent(provenGap(run.cost, run.lowerBound))}`,
)
const chart = computed(() => {
  const ofPeriods = run.history.filter(({ period }) => period !== undefined)
  return ofPeriods.length > 0 ? periodChart(ofPeriods, palette.value) : convergenceChart(run, palette.value)
})
</script>

<template>
  <div class="tiles row">
    <StatTile label="Total weighted tardiness" :value="figure(run.cost)" :note="gain" />
    <StatTile
      label="Lower bound"
      :value="figure(run.lowerBound)"
      :note="isRunning && run.lowerBound === null ? undefined : gap"
    />
    <StatTile label="ATCH" :value="figure(run.atchCost)" note="Dispatching by priority" />
    <StatTile
      label="Elapsed"
      :value="formatSeconds(run.seconds)"
      :note="run.generation > 0 ? formatCount(run.generation, 'generation') : undefined"
    />
  </div>
  <section class="convergence card" aria-label="Convergence">
    <div class="head row">
      <h2 role="status">{{ run.status }}</h2>
      <span class="badge">{{ METHOD_WORDS[run.method].label }}</span>
      <span v-if="run.isOutdated" class="badge tone-warning">On earlier data</span>
      <span class="grow" />
      <BadgeCheck v-if="isOptimal" class="proven" :size="16" aria-hidden="true" />
      <p :class="{ proven: isOptimal }">{{ proof }}</p>
      <slot />
    </div>
    <ProgressBar v-if="isRunning" class="progress" label="Progress of the run" :fraction="run.fraction" />
    <UiChart
      :label="`Convergence: the best cost is ${figure(run.cost)}`"
      :config="chart"
      :data-points="run.history.length"
    />
  </section>
</template>

<style scoped>
.tiles {
  gap: var(--space-3);
}
.convergence {
  position: relative;
  display: flex;
  flex: 1 0 230px;
  flex-direction: column;
  padding: 10px var(--space-4) var(--space-2);
  overflow: hidden;
}
.head {
  min-height: var(--control-height);
}
h2 {
  white-space: nowrap;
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
