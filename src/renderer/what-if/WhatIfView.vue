<script setup lang="ts">
import { FlaskConical } from '@lucide/vue'
import { computed } from 'vue'
import { EmptyState, palette, ProgressBar, UiChart, UiNotice } from '../ui'
import { costChart } from './cost-chart'
import QuestionForm from './QuestionForm.vue'
import VariantTable from './VariantTable.vue'
import { useWhatIfStore } from './what-if-store'

const whatIf = useWhatIfStore()

const chart = computed(() => whatIf.asked && costChart(whatIf.asked, whatIf.variants, palette.value))
const status = computed(() => {
  const { variants, isRunning } = whatIf
  const done = variants.filter(({ answer, problems }) => answer ?? problems).length
  if (done === variants.length) return `${done} variants, ${whatIf.asked?.seconds} s of search each`
  return `${isRunning ? 'Done' : 'Stopped after'} ${done} of ${variants.length} variants`
})
</script>

<template>
  <div class="view">
    <QuestionForm />
    <UiNotice v-if="whatIf.problems.length > 0" tone="danger" :details="whatIf.problems" />
    <UiNotice v-if="whatIf.isOutdated" tone="warning">
      The data has changed since these variants were solved. Try them again to apply one.
    </UiNotice>
    <template v-if="chart">
      <section class="costs card padded stack">
        <div class="row">
          <h2 class="grow">Cost of each variant</h2>
          <span class="muted small" role="status">{{ status }}</span>
          <ProgressBar
            v-if="whatIf.isRunning"
            class="progress"
            label="Variants solved"
            :fraction="whatIf.fraction"
          />
        </div>
        <UiChart label="Bar chart of the costs in the table below" :config="chart" />
      </section>
      <div class="variants card" tabindex="0" role="region" aria-label="Results"><VariantTable /></div>
    </template>
    <EmptyState
      v-else
      :icon="FlaskConical"
      title="See what a change to the shop would bring"
      text="Each variant gets a plan of its own, and the costs are shown side by side. Your data and plan stay as they are until you apply one."
    />
  </div>
</template>

<style scoped>
.costs {
  flex: 1 0 auto;
}
.progress {
  flex: none;
  width: 200px;
}
.variants {
  position: relative;
  flex: 0 1 auto;
  min-height: 110px;
  overflow: auto;
}
</style>
