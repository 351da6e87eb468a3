<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import type { Summary } from '@shared/desk/summary'
import { usesDueDates } from '@shared/model/features'
import { formatCount, formatNumber, formatPercent } from '@shared/model/format'
import { formatMeasure, measureLabel } from '@shared/model/measure-words'
import { measurePlan, valueOf } from '@shared/model/measures'
import { boundMeets, provenGap } from '@shared/model/result'
import { WEAK_GAP } from '../solve/run-words'
import { goalLabel } from '../solve/shown-measures'
import { useProjectStore, useRunStore } from '../stores'
import type { Tone } from '../ui'
import { useDeskStore } from './desk-store'

interface Line {
  label: string
  value: string
  note: string
  tone?: Tone
}

/** The solver's figures, in small print beside the planner's. What is not known is left out. */
const { schedule, summary } = defineProps<{ schedule: Schedule; summary: Summary }>()
const project = useProjectStore()
const run = useRunStore()
const desk = useDeskStore()

/** A bound or ATCH's cost says nothing of a plan that was made for other data. */
const known = computed(() => (desk.isLive ? run.progress : project.planState === 'broken' ? null : project))
const measure = computed(() => project.aim.first)
const reached = computed(() =>
  measure.value === 'weighted-tardiness'
    ? summary.cost
    : valueOf(measure.value, measurePlan(schedule.instance, schedule.plan)),
)
const describe = (value: number): string =>
  `${measureLabel(measure.value, schedule.instance)}: ${formatMeasure(measure.value, value, schedule.instance)}`

function gain(atchCost: number | null | undefined): Line | false {
  // Where both are at 0, the gain lies in the tie-breaks.
  if (typeof atchCost !== 'number' || atchCost + reached.value === 0) return false
  const line = { label: 'Gain over ATCH', note: `${describe(atchCost)} by the dispatching rule ATCH` }
  const saved = atchCost - reached.value
  if (Math.abs(saved) <= 1e-9 * atchCost) return { ...line, value: 'None' }
  if (saved > 0) return { ...line, value: formatPercent(saved / atchCost) }
  return {
    ...line,
    value: atchCost > 0 ? `${formatPercent(-saved / atchCost)} worse` : 'Worse',
    tone: 'warning',
  }
}

function gap(bound: number | null): Line | false {
  const line = { label: 'Proven gap', note: `${describe(bound ?? 0)} at best, in any plan` }
  if (boundMeets(reached.value, bound)) return { ...line, value: 'Optimal', tone: 'success' }
  const share = bound === null ? 1 : provenGap(reached.value, bound)
  return share <= WEAK_GAP && { ...line, value: formatPercent(share) }
}

const lines = computed(() => {
  const { instance } = schedule
  const all: (Line | false)[] = [
    measure.value !== 'weighted-tardiness' && {
      label: 'Plan for',
      value: goalLabel(measure.value),
      note: describe(reached.value),
    },
    measure.value === 'weighted-tardiness' &&
      usesDueDates(instance) && {
        label: 'Total weighted tardiness',
        value: formatNumber(summary.cost),
        note: "The plan's cost: weight × minutes late, over all jobs",
      },
    gain(known.value?.atchCost),
    gap(known.value?.lowerBound ?? null),
    summary.jobsAfterHorizon > 0 && {
      label: 'After the horizon',
      value: formatCount(summary.jobsAfterHorizon, 'job'),
      note: `Delivered after period ${instance.horizon}`,
      tone: 'warning',
    },
  ]
  return all.filter((line) => line !== false)
})
</script>

<template>
  <div v-if="lines.length > 0" class="quality small">
    <dl
      v-for="{ label, value, note, tone } in lines"
      :key="label"
      :class="tone && `tone-${tone}`"
      :title="note"
    >
      <dt class="muted">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </dl>
  </div>
</template>

<style scoped>
.quality {
  display: grid;
  align-content: center;
  margin: 6px 0 6px auto;
  padding: 0 var(--space-3);
  border-left: 1px solid var(--border);
  line-height: 16px;
}

dl {
  display: flex;
  justify-content: space-between;
  gap: var(--space-3);
  white-space: nowrap;
}

dd {
  color: var(--tone, var(--text));
  font-weight: 600;
}
</style>
