<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { evaluatePlan } from '@shared/model/evaluate'
import { formatCount } from '@shared/model/format'
import { measureLabel } from '@shared/model/measure-words'
import { DELAY, type TradeOff } from '@shared/what-if/trade-off'
import type { Answer } from '@shared/what-if/what-if'
import { useProjectStore } from '../stores'
import { palette, UiButton, UiChart, UiNotice } from '../ui'
import type { AnswerRow } from './answer-rows'
import AnswerTable from './AnswerTable.vue'
import ChartCard from './ChartCard.vue'
import { curveChart } from './curve-chart'
import { useWhatIfStore } from './what-if-store'

const { asked } = defineProps<{ asked: TradeOff }>()
const project = useProjectStore()
const whatIf = useWhatIfStore()
const picked = shallowRef<Answer | null>(null)
const pickedButton = useTemplateRef<{ $el: HTMLElement }>('pickedButton')

const points = computed(() => whatIf.curve.points)
const before = computed((): Answer | null => {
  const { instance, startPlan: plan } = asked
  if (!plan) return null
  const { measures, faults } = evaluatePlan(instance, plan)
  return faults.length === 0 ? { plan, measures, calendar: instance.calendar } : null
})
const chart = computed(() =>
  curveChart(
    asked,
    { points: points.value, picked: picked.value, before: before.value },
    palette.value,
    pick,
  ),
)
const other = computed(() => measureLabel(asked.against, asked.instance).toLowerCase())
const status = computed(() => {
  if (whatIf.isRunning) return `${formatCount(points.value.length, 'plan')} so far`
  if (points.value.length === 0) return 'Stopped before its first plan'
  return points.value.length === 1
    ? 'One plan is the best found in both'
    : `${points.value.length} plans: pick a point`
})
const rows = computed((): AnswerRow[] => [
  ...(before.value ? [{ name: 'Before', answer: before.value, isBaseline: true }] : []),
  ...points.value.map((answer, place) => ({
    name: `Plan ${place + 1}`,
    answer,
    isPicked: answer === picked.value,
  })),
])

/** Focus brings the point's row into view, and lets Enter take its plan. */
async function pick(point: Answer): Promise<void> {
  picked.value = point
  await nextTick()
  pickedButton.value?.$el.focus()
}
</script>

<template>
  <UiNotice v-if="whatIf.curve.problems.length > 0" tone="danger" :details="whatIf.curve.problems" />
  <ChartCard :title="`Delay against ${other}`" :status>
    <UiChart :label="`Delay against ${other}, of the plans in the table below`" :config="chart" />
  </ChartCard>
  <AnswerTable
    v-slot="{ row }"
    label="Plans"
    noun="Plan"
    :rows
    :instance="asked.instance"
    :leading="[DELAY, asked.against]"
  >
    <span v-if="row.answer!.plan === project.plan" class="badge tone-info">current plan</span>
    <UiButton
      v-else
      :ref="row.isPicked ? 'pickedButton' : undefined"
      :variant="row.isPicked ? 'primary' : 'secondary'"
      :label="`Use plan: ${row.name}`"
      :why-not="whatIf.whyNotApply"
      @click="whatIf.takePlan(row.answer!)"
      >Use plan</UiButton
    >
  </AnswerTable>
</template>
