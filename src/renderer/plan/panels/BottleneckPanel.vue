<script setup lang="ts">
import { computed } from 'vue'
import { describeBottleneck, type Summary } from '@shared/desk/summary'
import { formatWholePercent } from '../wording'
import ShareBar, { type Share } from './ShareBar.vue'

const { summary, hasAgv } = defineProps<{ summary: Summary; hasAgv: boolean }>()

const finding = computed(() => describeBottleneck(summary))
const shares = computed(() => {
  const { agv, machines, dates } = summary.costByCause
  const share = (label: string, amount: number, colour: string): Share => ({
    label,
    amount,
    colour,
    text: formatWholePercent(amount / summary.cost),
  })
  return [
    share('Cost of waiting for a machine', machines, 'var(--series-4)'),
    ...(hasAgv ? [share('Cost of waiting for an AGV slot', agv, 'var(--series-3)')] : []),
    share('Cost even without waiting', dates, 'var(--series-8)'),
  ]
})
</script>

<template>
  <div class="stack">
    <div>
      <h2>{{ finding.headline }}</h2>
      <p class="muted">{{ finding.detail }}</p>
    </div>
    <ShareBar v-if="summary.cost > 0" :shares />
    <p class="muted small">Select a job to see why it is late, or drag it elsewhere.</p>
  </div>
</template>
