<script setup lang="ts">
import { computed } from 'vue'
import { formatDuration, formatNumber, momentFormat } from '@shared/model/format'
import { describeChange } from '@shared/what-if/variants'
import type { Answer, Variant } from '@shared/what-if/what-if'
import { UiButton } from '../ui'
import { useWhatIfStore } from './what-if-store'

const FIGURES = ['Cost', 'Difference', 'Late jobs', 'Longest delay', 'Finish']
const MOST_PROBLEMS = 2

const whatIf = useWhatIfStore()

const baseline = computed(() => whatIf.variants.find(({ change }) => change.kind === 'none')?.answer)
const formatFinish = computed(() => {
  const { instance } = whatIf.asked!
  return instance.calendar ? momentFormat(instance) : formatDuration
})

function figuresOf(answer: Answer): string[] {
  const { cost, lateJobs, longestDelay, finish } = answer
  return [
    formatNumber(cost),
    differenceOf(answer),
    formatNumber(lateJobs),
    formatDuration(longestDelay),
    formatFinish.value(finish, 'end'),
  ]
}

function differenceOf({ cost }: Answer): string {
  const before = baseline.value?.cost ?? cost
  const size = formatNumber(Math.abs(cost - before))
  if (size === '0') return '–'
  const sign = cost < before ? '−' : '+'
  return before > 0
    ? `${sign}${size} (${sign}${formatNumber(Math.round(1000 * Math.abs(cost / before - 1)) / 10)}%)`
    : sign + size
}

function stateOf({ fraction, problems }: Variant): string {
  if (problems) return `No plan. ${problems.slice(0, MOST_PROBLEMS).join(' ')}`
  if (!whatIf.isRunning) return 'Stopped before its result'
  return fraction > 0 ? 'Solving…' : 'Waiting'
}
</script>

<template>
  <table class="table" aria-label="Variants">
    <thead>
      <tr>
        <th scope="col">Variant</th>
        <th v-for="name in FIGURES" :key="name" scope="col" class="numeric">{{ name }}</th>
        <th scope="col"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(variant, index) in whatIf.variants"
        :key="index"
        :class="{ baseline: variant.change.kind === 'none' }"
      >
        <th scope="row">{{ describeChange(variant.change) }}</th>
        <template v-if="variant.answer">
          <td v-for="(figure, column) in figuresOf(variant.answer)" :key="column" class="numeric">
            {{ figure }}
          </td>
        </template>
        <td v-else :colspan="FIGURES.length" :class="variant.problems ? 'problem' : 'muted'">
          {{ stateOf(variant) }}
        </td>
        <td class="numeric action">
          <span v-if="variant.change === whatIf.appliedChange" class="badge tone-success">applied</span>
          <UiButton
            v-else-if="variant.answer && variant.change.kind !== 'none'"
            :label="`Apply: ${describeChange(variant.change)}`"
            :disabled="whatIf.isOutdated"
            @click="whatIf.apply(variant)"
          >
            Apply
          </UiButton>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  table-layout: fixed;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
}
thead th:first-child {
  width: 22%;
}
thead th:last-child {
  width: 104px;
}
tbody tr {
  height: 38px;
}
tbody th {
  font-weight: normal;
  overflow-wrap: anywhere;
}
.baseline,
.baseline th {
  background: var(--surface-muted);
  font-weight: 600;
}
.problem {
  color: var(--warning);
}
.table .action {
  padding-block: 0;
}
</style>
