<script setup lang="ts">
import { ArrowRight, Zap } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount } from '@shared/model/format'
import GanttChart from '../plan/GanttChart.vue'
import { useNavigationStore, useProjectStore, useRunStore, useSelectionStore } from '../stores'
import { EmptyState, UiButton, UiNotice } from '../ui'
import { ENDING_TITLES } from './run-words'
import RunReport from './RunReport.vue'
import { useShownRun } from './shown-run'
import SolvePanel from './SolvePanel.vue'
import { usePacedPlan } from './paced-plan'

const project = useProjectStore()
const run = useRunStore()
const navigation = useNavigationStore()
const selection = useSelectionStore()
const shown = useShownRun()
const drawn = usePacedPlan()

const size = computed(() => {
  const { jobs = [], machines = [] } = project.instance ?? {}
  return `${formatCount(jobs.length, 'job')} on ${formatCount(machines.length, 'machine')}`
})
</script>

<template>
  <div class="solve view">
    <SolvePanel />
    <div class="stack grow">
      <UiNotice
        v-if="run.outcome?.error"
        tone="danger"
        :title="ENDING_TITLES[run.outcome.ending]"
        :details="run.outcome.error.split('\n')"
      />
      <UiNotice v-else-if="run.outcome && !run.outcome.result"
        >The run was stopped before it had a plan.</UiNotice
      >
      <UiNotice v-else-if="shown?.notices.length" :details="shown.notices" />
      <RunReport v-if="shown" :run="shown" :is-running="run.isRunning">
        <UiButton v-if="!run.isRunning" variant="primary" :icon="ArrowRight" @click="navigation.go('plan')"
          >View plan</UiButton
        >
      </RunReport>
      <div v-else class="blank card grow">
        <EmptyState
          :icon="Zap"
          :title="`Ready to plan ${size}`"
          text="Press Solve. The figures and the best plan appear here as the search goes on. It ends by itself, and you can stop at any moment."
        />
      </div>
      <section v-if="shown" class="plan card" aria-label="Best plan">
        <GanttChart
          v-if="drawn"
          v-model:selected="selection.job"
          class="grow"
          :instance="drawn.instance"
          :plan="drawn.plan"
        />
      </section>
    </div>
  </div>
</template>

<style scoped>
.solve {
  flex-direction: row;
}
.blank {
  display: flex;
}
.plan {
  display: flex;
  flex: 1 0 210px;
  flex-direction: column;
  overflow: hidden;
}
</style>
