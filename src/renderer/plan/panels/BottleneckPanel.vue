<script setup lang="ts">
import { computed } from 'vue'
import { adviceFor } from '@shared/desk/advice'
import type { CostByCause } from '@shared/desk/causes'
import type { Schedule } from '@shared/desk/schedule'
import { describeBottleneck, type Summary } from '@shared/desk/summary'
import { useNavigationStore } from '../../stores'
import { UiButton } from '../../ui'
import { formatWholePercent } from '../wording'
import ShareBar, { type Share } from './ShareBar.vue'

const CAUSES: [cause: keyof CostByCause, label: string, colour: string][] = [
  ['machines', 'Cost of waiting for a machine', 'var(--series-4)'],
  ['tools', 'Cost of waiting for a tool', 'var(--series-7)'],
  ['agv', 'Cost of waiting for an AGV slot', 'var(--series-3)'],
  ['dates', 'Cost even without waiting', 'var(--series-8)'],
  ['started', 'Cost of jobs that have started', 'var(--series-5)'],
]

const { schedule, summary } = defineProps<{ schedule: Schedule; summary: Summary }>()
const navigation = useNavigationStore()

const finding = computed(() => describeBottleneck(summary))
const advice = computed(() => adviceFor(schedule, summary))
const shares = computed(() =>
  CAUSES.map(([cause, label, colour]): Share => {
    const amount = summary.costByCause[cause]
    return { label, colour, amount, text: formatWholePercent(amount / summary.cost) }
  }).filter(({ amount }) => amount / summary.cost >= 0.005),
)
</script>

<template>
  <div class="stack bottleneck">
    <div class="row">
      <h2 class="grow">{{ finding.headline }}</h2>
      <UiButton v-if="advice.length > 0 && summary.bottleneck !== 'dates'" @click="navigation.go('what-if')"
        >What if…</UiButton
      >
    </div>
    <p class="muted small">{{ finding.detail }}</p>
    <ul v-if="advice.length > 0" class="small">
      <li v-for="line in advice" :key="line">{{ line }}</li>
    </ul>
    <ShareBar v-if="shares.length > 1" :shares />
    <p class="muted small">Select a job to see where its time goes, or drag it elsewhere.</p>
  </div>
</template>

<style scoped>
.bottleneck {
  --control-height: 28px;
  gap: var(--space-1);
}

ul {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
