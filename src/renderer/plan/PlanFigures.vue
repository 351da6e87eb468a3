<script setup lang="ts">
import { computed } from 'vue'
import type { Summary } from '@shared/desk/summary'
import { formatCount, formatDuration, formatNumber, formatPercent } from '@shared/model/format'
import { boundMeets, provenGap } from '@shared/model/result'
import { useProjectStore, useRunStore } from '../stores'
import { StatTile, type Tone } from '../ui'
import { useDeskStore } from './desk-store'

interface Figure {
  value: string
  note: string
  tone?: Tone
}

const { summary } = defineProps<{ summary: Summary; horizon: number | undefined }>()
const project = useProjectStore()
const run = useRunStore()
const desk = useDeskStore()

/** A bound or ATCH's cost says nothing of a plan that was made for other data. */
const known = computed(() => (desk.isLive ? run.progress : project.planState === 'broken' ? null : project))

const origin = computed(() => {
  if (desk.isLive) return 'Best so far; the search goes on'
  if (project.planState === 'broken') return 'Before your edits'
  return project.currentRun ? `Run ${project.currentRun.id}` : 'Adjusted by hand'
})

const gain = computed((): Figure => {
  const atchCost = known.value?.atchCost ?? null
  if (atchCost === null) return { value: '–', note: 'Solve to compare' }
  const note = `ATCH costs ${formatNumber(atchCost)}`
  const saved = atchCost - summary.cost
  if (Math.abs(saved) <= 1e-9 * atchCost) return { value: 'None', note }
  if (saved > 0) return { value: formatPercent(saved / atchCost), note, tone: 'success' }
  return {
    value: `${atchCost > 0 ? formatPercent(-saved / atchCost) : formatNumber(-saved)} worse`,
    note,
    tone: 'warning',
  }
})

const gap = computed((): Figure => {
  const bound = known.value?.lowerBound ?? null
  if (boundMeets(summary.cost, bound))
    return { value: 'Optimal', note: 'No plan costs less', tone: 'success' }
  if (bound === null || bound <= 0) return { value: '–', note: 'No lower bound yet' }
  return {
    value: formatPercent(provenGap(summary.cost, bound)),
    note: `No plan is below ${formatNumber(bound)}`,
  }
})
</script>

<template>
  <StatTile label="Total weighted tardiness" :value="formatNumber(summary.cost)" :note="origin" />
  <StatTile
    label="Late jobs"
    :value="`${formatNumber(summary.lateJobs)} of ${formatNumber(summary.jobs)}`"
    :note="summary.lateJobs > 0 ? `By up to ${formatDuration(summary.longestDelay)}` : 'All on time'"
  />
  <StatTile label="Gain over ATCH" v-bind="gain" />
  <StatTile label="Proven gap" v-bind="gap" />
  <StatTile
    v-if="summary.jobsAfterHorizon > 0"
    label="After the horizon"
    :value="formatCount(summary.jobsAfterHorizon, 'job')"
    :note="`Delivered after period ${horizon}`"
    tone="warning"
  />
</template>
