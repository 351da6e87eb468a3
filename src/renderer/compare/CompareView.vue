<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue'
import { computed, reactive } from 'vue'
import { useNavigationStore, useProjectStore } from '../stores'
import { EmptyState, palette, UiButton, UiChart } from '../ui'
import { convergenceChart, runName } from './curves'
import RunTable from './RunTable.vue'

const CHARTED_AT_FIRST = 6

const project = useProjectStore()
const navigation = useNavigationStore()

/** The user's own choices, by run. The other runs are charted if they are among the latest. */
const choices = reactive(new Map<number, boolean>())
const charted = computed(() => {
  const latest = project.runs.slice(-CHARTED_AT_FIRST)
  return project.runs.filter((run) => choices.get(run.id) ?? latest.includes(run))
})
const chart = computed(() => convergenceChart(charted.value, palette.value))
</script>

<template>
  <div class="view">
    <EmptyState
      v-if="project.runs.length === 0"
      :icon="GitCompareArrows"
      title="No runs to compare yet"
      text="Every run is kept here with its settings and seed. Solve with another method, time or seed to see the difference."
    >
      <UiButton variant="primary" @click="navigation.go('solve')">Go to Solve</UiButton>
    </EmptyState>
    <template v-else>
      <div class="runs card">
        <RunTable :charted @chart="(run, isCharted) => choices.set(run.id, isCharted)" />
      </div>
      <section class="curves card padded stack">
        <h2>Convergence</h2>
        <UiChart
          v-if="charted.length > 0"
          :label="`Best cost over time: ${charted.map(runName).join('; ')}`"
          :config="chart"
        />
        <p v-else class="muted">Tick a run to see its curve.</p>
      </section>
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
}
</style>
