<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import { formatList } from '@shared/model/format'
import { runName } from '@shared/project/project'
import { quantityOf } from '../solve/quantity'
import { useNavigationStore, useProjectStore } from '../stores'
import { EmptyState, palette, UiButton, UiChart, UiTabs } from '../ui'
import { convergenceChart, curveName } from './curves'
import RunDifference from './RunDifference.vue'
import { useRunScale } from './run-scale'
import RunTable from './RunTable.vue'

const CHARTED_AT_FIRST = 6

const project = useProjectStore()
const scaleOf = useRunScale()
const navigation = useNavigationStore()

/** The user's own choices, by run. The other runs are charted if they are among the latest. */
const choices = reactive(new Map<number, boolean>())
const charted = computed(() => {
  const latest = project.runs.slice(-CHARTED_AT_FIRST)
  return project.runs.filter((run) => choices.get(run.id) ?? latest.includes(run))
})
/** One axis holds one measure: that of the newest run that is ticked. */
const curves = computed(() => {
  const newest = charted.value.at(-1)
  if (!newest) return null
  const [first] = newest.result.objective
  const runs = charted.value.filter(({ result }) => result.objective[0] === first)
  const quantity = quantityOf(first, project.instance!, scaleOf(newest))
  return {
    label: `${quantity.label} over time: ${runs.map(curveName).join('; ')}`,
    config: convergenceChart(runs, quantity, palette.value),
    leftOut: charted.value.filter((run) => !runs.includes(run)).map(runName),
  }
})

const chosenTab = ref<'curves' | 'jobs'>('curves')
const tabs = computed(() => [
  { value: 'curves' as const, label: 'Convergence' },
  ...(project.runs.length > 1 ? [{ value: 'jobs' as const, label: 'Jobs that differ' }] : []),
])
const tab = computed({
  get: () => (project.runs.length > 1 ? chosenTab.value : 'curves'),
  set: (value) => (chosenTab.value = value),
})
</script>

<template>
  <div class="view">
    <EmptyState
      v-if="project.runs.length === 0"
      :icon="GitCompareArrows"
      title="No runs to compare yet"
      text="Every run is kept here with its settings and seed. Solve for another goal, or with another method or seed, to see the difference."
    >
      <UiButton variant="primary" @click="navigation.go('solve')">Go to Solve</UiButton>
    </EmptyState>
    <template v-else>
      <div class="runs card">
        <RunTable :charted @chart="(run, isCharted) => choices.set(run.id, isCharted)" />
      </div>
      <UiTabs v-model="tab" class="curves card" label="Comparison" :tabs>
        <RunDifference v-if="tab === 'jobs'" />
        <div v-else-if="curves" class="padded stack grow">
          <UiChart :label="curves.label" :config="curves.config" />
          <p v-if="curves.leftOut.length > 0" class="muted small">
            Planned for another measure, and so not drawn: {{ formatList(curves.leftOut) }}.
          </p>
        </div>
        <p v-else class="padded muted">Tick a run to see its curve.</p>
      </UiTabs>
    </template>
  </div>
</template>

<style scoped>
.runs {
  position: relative;
  flex: none;
  max-height: 50%;
  overflow: auto;
}
.curves {
  flex: 1;
  min-height: 260px;
  overflow: hidden;
}
</style>
