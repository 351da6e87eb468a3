<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount, formatDuration } from '@shared/model/format'
import { setPeriodLength } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { NumberField, UiButton } from '../ui'
import StartField from './StartField.vue'

const { stated, attempt, formatMoment } = useDataEdits()
const hasAgv = computed(() => stated.value.periodLength !== undefined)
const isAddingAgv = ref(false)

const summary = computed(() => {
  const { periodLength, loadMax } = stated.value
  if (periodLength === undefined)
    return isAddingAgv.value ? 'An AGV delivers jobs at the start of each period.' : ''
  const load = loadMax === undefined ? 'any number of jobs' : `up to ${formatCount(loadMax, 'job')}`
  return `The AGV delivers ${load} every ${formatDuration(periodLength)}.`
})
</script>

<template>
  <section class="settings card" :aria-label="hasAgv ? 'Start and AGV' : 'Start'">
    <StartField />
    <template v-if="hasAgv || isAddingAgv">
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
        @update:model-value="
          (loadMax) => attempt('Change the AGV capacity', (data) => ({ ...data, loadMax }))
        "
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
    </template>
    <p class="summary muted grow">
      {{ summary }}
      <template v-if="stated.now !== undefined"
        ><br v-if="summary" />Last replanned at {{ formatMoment(stated.now)
        }}{{ stated.calendar ? '' : ' min' }}.</template
      >
    </p>
    <UiButton v-if="!hasAgv && !isAddingAgv" class="add muted" variant="ghost" @click="isAddingAgv = true"
      >Add an AGV…</UiButton
    >
  </section>
</template>

<style scoped>
.settings {
  display: flex;
  align-items: start;
  gap: var(--space-3);
  padding: 10px var(--space-4) var(--space-3);
}
.settings > .field {
  flex: 0 0 140px;
}
.settings > .field:first-child {
  flex-basis: 190px;
}
.summary {
  text-align: right;
  text-wrap: balance;
}
.summary,
.add {
  align-self: center;
}
</style>
