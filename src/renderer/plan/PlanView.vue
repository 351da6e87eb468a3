<script setup lang="ts">
import { CalendarCheck, ChartGantt, History, PanelRight, PinIcon, Play } from '@lucide/vue'
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { computed, ref } from 'vue'
import { pinKindOf } from '@shared/desk/pin'
import { describeBottleneck, summarise } from '@shared/desk/summary'
import ExportMenu from '../export/ExportMenu.vue'
import { useNavigationStore, useRunStore, useSelectionStore } from '../stores'
import { EmptyState, UiButton } from '../ui'
import { useDeskStore } from './desk-store'
import GanttChart from './GanttChart.vue'
import BottleneckPanel from './panels/BottleneckPanel.vue'
import JobPanel from './panels/JobPanel.vue'
import PlanFigures from './PlanFigures.vue'
import PromiseDialog from './replan/PromiseDialog.vue'
import ReplanDialog from './replan/ReplanDialog.vue'
import SolveRestDialog from './replan/SolveRestDialog.vue'
import PlanTables from './tables/PlanTables.vue'

/** From this width on, the panel leaves room for all columns of a table. */
const WIDE_WINDOW = 1700

const desk = useDeskStore()
const run = useRunStore()
const selection = useSelectionStore()
const navigation = useNavigationStore()

const query = ref('')
const dialog = ref<'replan' | 'promise' | 'rest' | null>(null)
const summary = computed(() => desk.schedule && summarise(desk.schedule))
const selected = computed(() => (selection.job === null ? undefined : desk.schedule?.jobs.get(selection.job)))
const wantsBottleneck = ref(innerWidth >= WIDE_WINDOW)
const showsPanel = computed(() => !!selected.value || (wantsBottleneck.value && !!summary.value?.bottleneck))
const hasPins = computed(() => {
  const instance = desk.schedule?.instance
  return instance?.jobs.some((job) => job.pin && !job.progress)
})

function toggleBottleneck(): void {
  wantsBottleneck.value = !!selected.value || !wantsBottleneck.value
  selection.job = null
}
</script>

<template>
  <div v-if="desk.schedule && summary" class="view plan">
    <div class="row head">
      <PlanFigures :schedule="desk.schedule" :summary />
      <div class="actions">
        <UiButton :icon="History" :why-not="run.isRunning && 'A run is under way.'" @click="dialog = 'replan'"
          >Replan…</UiButton
        >
        <ExportMenu />
        <UiButton :icon="CalendarCheck" :why-not="desk.whyLocked" @click="dialog = 'promise'"
          >Promise a date…</UiButton
        >
        <UiButton
          v-if="hasPins"
          :icon="PinIcon"
          :why-not="run.isRunning && 'A run is under way.'"
          @click="dialog = 'rest'"
          >Solve the rest…</UiButton
        >
      </div>
    </div>
    <SplitterGroup class="grow split" direction="vertical">
      <SplitterPanel class="card chart" :default-size="56" :min-size="28">
        <GanttChart
          v-model:selected="selection.job"
          v-model:query="query"
          :instance="desk.schedule.instance"
          :plan="desk.schedule.plan"
          :editable="desk.isEditable"
          @drop="desk.drop"
          @toggle-pin="desk.pin($event, pinKindOf($event.job.pin) === 'none' ? 'start' : 'none')"
        />
      </SplitterPanel>
      <SplitterResizeHandle class="handle" aria-label="Height of the chart" />
      <SplitterPanel class="details" :min-size="20">
        <PlanTables class="card grow" :schedule="desk.schedule" :summary :query>
          <UiButton
            v-if="summary.bottleneck"
            variant="ghost"
            class="finding"
            :icon="PanelRight"
            :label="showsPanel ? 'Bottleneck' : undefined"
            :aria-pressed="showsPanel && !selected"
            @click="toggleBottleneck"
          >
            <template v-if="!showsPanel" #default>{{ describeBottleneck(summary).headline }}</template>
          </UiButton>
        </PlanTables>
        <section
          v-if="showsPanel"
          class="card side"
          tabindex="0"
          :aria-label="selected ? 'Selected job' : 'Bottleneck'"
        >
          <JobPanel v-if="selected" :schedule="desk.schedule" :entry="selected" />
          <BottleneckPanel v-else :schedule="desk.schedule" :summary />
        </section>
      </SplitterPanel>
    </SplitterGroup>
    <ReplanDialog v-if="dialog === 'replan'" :schedule="desk.schedule" @close="dialog = null" />
    <PromiseDialog v-else-if="dialog === 'promise'" :schedule="desk.schedule" @close="dialog = null" />
    <SolveRestDialog v-else-if="dialog === 'rest'" @close="dialog = null" />
  </div>
  <div v-else class="view">
    <EmptyState
      :icon="ChartGantt"
      :title="run.isRunning ? 'The first plan is on its way' : 'There is no plan yet'"
      text="Solve to see when each job runs on which machine, and which are late."
    >
      <UiButton :icon="Play" @click="navigation.go('solve')">Go to Solve</UiButton>
    </EmptyState>
  </div>
</template>

<style scoped>
.plan {
  padding-block: var(--space-3);
}

.head {
  align-items: stretch;
}

.actions {
  display: grid;
  grid-template-columns: auto auto;
  align-content: center;
  gap: var(--space-2);
  margin-left: var(--space-1);
}

.actions > :nth-child(3):last-child {
  grid-column: span 2;
}

.split {
  min-height: 440px;
}

/* The splitter clips its panels inline, which would cut off tooltips and focus rings. */
.split,
.chart,
.details {
  overflow: visible !important;
}

.chart,
.details {
  min-height: 0;
}

.handle {
  display: grid;
  place-items: center;
  height: var(--space-3);
}

.handle::after {
  content: '';
  width: 40px;
  height: 3px;
  border-radius: 2px;
  background: var(--border-strong);
}

.details {
  display: flex;
  gap: var(--space-3);
}

.finding {
  color: var(--accent);
}

.side {
  width: clamp(396px, 34%, 480px);
  padding: var(--space-2) var(--space-3);
  overflow: auto;
}
</style>
