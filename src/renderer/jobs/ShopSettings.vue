<script setup lang="ts">
import { computed } from 'vue'
import { formatCount, formatDuration } from '@shared/model/format'
import { setPeriodLength } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { NumberField } from '../ui'
import StartField from './StartField.vue'

const { stated, attempt, formatMoment } = useDataEdits()
const hasAgv = computed(() => stated.value.periodLength !== undefined)

const summary = computed(() => {
  const { periodLength, loadMax } = stated.value
  if (periodLength === undefined) return 'There is no AGV: a job may start as soon as it is released.'
  const load = loadMax === undefined ? 'any number of jobs' : `up to ${formatCount(loadMax, 'job')}`
  return `The AGV delivers ${load} every ${formatDuration(periodLength)}.`
})
</script>

<template>
  <section class="settings card" aria-label="AGV and start">
    <NumberField
      label="Period length"
      unit="min"
      placeholder="No AGV"
      optional
      :min="0"
      :model-value="stated.periodLength"
      @update:model-value="
        (minutes) => attempt('Change the period length', (data) => setPeriodLength(data, minutes))
      "
    />
    <NumberField
      label="AGV capacity"
      unit="jobs"
      placeholder="No limit"
      optional
      integer
      :min="1"
      :disabled="!hasAgv"
      :model-value="stated.loadMax"
      @update:model-value="(loadMax) => attempt('Change the AGV capacity', (data) => ({ ...data, loadMax }))"
    />
    <NumberField
      label="Horizon"
      unit="periods"
      placeholder="None"
      optional
      integer
      :min="1"
      :disabled="!hasAgv"
      :model-value="stated.horizon"
      @update:model-value="(horizon) => attempt('Change the horizon', (data) => ({ ...data, horizon }))"
    />
    <StartField />
    <p class="summary muted">
      {{ summary }}
      <template v-if="stated.now !== undefined"
        ><br />Last replanned at {{ formatMoment(stated.now) }}.</template
      >
    </p>
  </section>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: repeat(3, 140px) 170px 1fr;
  align-items: start;
  gap: var(--space-3);
  padding: 10px var(--space-4) var(--space-3);
}
.summary {
  align-self: center;
  text-align: right;
  text-wrap: balance;
}
</style>
