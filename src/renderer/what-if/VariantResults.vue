<script setup lang="ts">
import { computed } from 'vue'
import { formatDates, formatNumber } from '@shared/model/format'
import { parseWallClock } from '@shared/model/wall-clock'
import { describeChange } from '@shared/what-if/variants'
import type { Variant, WhatIf } from '@shared/what-if/what-if'
import { quantityOf } from '../solve/quantity'
import { palette, UiButton, UiChart } from '../ui'
import AnswerTable from './AnswerTable.vue'
import ChartCard from './ChartCard.vue'
import { costChart } from './cost-chart'
import { useWhatIfStore } from './what-if-store'

const MOST_PROBLEMS = 2

const { asked } = defineProps<{ asked: WhatIf }>()
const whatIf = useWhatIfStore()

const chart = computed(() => costChart(asked, whatIf.variants, palette.value))
const overtime = computed(() => {
  const hours = asked.changes.find((change) => change.kind === 'overtime')?.hours
  return hours && formatDates(parseWallClock(hours.from)!, parseWallClock(hours.to)!)
})
const title = computed(
  () =>
    `${quantityOf(asked.objective[0], asked.instance).label} ${overtime.value ? `with overtime on ${overtime.value}` : 'of each variant'}`,
)
const status = computed(() => {
  const { variants, isRunning } = whatIf
  const done = variants.filter(({ answer, problems }) => answer ?? problems).length
  if (done === variants.length) return `${done} variants, ${formatNumber(asked.seconds)} s of search each`
  return `${isRunning ? 'Done' : 'Stopped after'} ${done} of ${variants.length} variants`
})
const rows = computed(() =>
  whatIf.variants.map((variant) => ({
    ...variant,
    name: describeChange(variant.change),
    state: stateOf(variant),
    hasFailed: !!variant.problems,
    isBaseline: variant.change.kind === 'none',
  })),
)

function stateOf({ fraction, problems }: Variant): string {
  if (problems) return `No plan. ${problems.slice(0, MOST_PROBLEMS).join(' ')}`
  if (!whatIf.isRunning) return 'Stopped before its result'
  return fraction > 0 ? 'Solving…' : 'Waiting'
}
</script>

<template>
  <ChartCard :title :status>
    <UiChart label="Bar chart of the first column of the table below" :config="chart" />
    <p v-if="overtime" class="muted small">
      Every row counts these hours toward delay{{
        asked.instance.periodLength ? " and has the AGV's trips in them" : ''
      }}, so “No change” can differ from your plan.
    </p>
  </ChartCard>
  <AnswerTable
    v-slot="{ row }"
    label="Variants"
    noun="Variant"
    :rows
    :instance="asked.instance"
    :leading="[asked.objective[0]]"
  >
    <span v-if="row.change === whatIf.appliedChange" class="badge tone-success">applied</span>
    <UiButton
      v-else-if="row.answer && !row.isBaseline"
      :label="`Apply: ${row.name}`"
      :why-not="whatIf.whyNotApply"
      @click="whatIf.apply(row.change, row.answer)"
      >Apply</UiButton
    >
  </AnswerTable>
</template>
