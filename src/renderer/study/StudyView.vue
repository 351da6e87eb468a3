<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatCount, formatNumber } from '@shared/model/format'
import { notesOn } from '@shared/study/notes'
import { TABLE_2, TABLE_3 } from '@shared/study/paper'
import { ratiosByGroup } from '@shared/study/ratios'
import { tablesOf } from '@shared/study/tables'
import { palette, ProgressBar, UiButton, UiChart, UiTabs } from '../ui'
import { ratioChart } from './ratio-chart'
import { useStudyStore } from './study-store'
import StudyForm from './StudyForm.vue'

const CHARTED_GROUPS = [TABLE_2, TABLE_3]
const INTRODUCTION =
  'The study repeats the experiments of Habla, Mönch, Pfund and Fowler on random instances, and leaves your project alone.'

const store = useStudyStore()
const chosen = ref(0)

const tables = computed(() => tablesOf(store.study))
const tabs = computed(() => tables.value.map(({ title }, index) => ({ value: String(index), label: title })))
// The quick design has no Table 4.
const shown = computed(() => Math.min(chosen.value, tables.value.length - 1))
const table = computed(() => tables.value[shown.value])
const chart = computed(() => {
  const groups = CHARTED_GROUPS.at(shown.value)
  return groups && ratioChart(ratiosByGroup(store.study, groups), palette.value)
})
const notes = computed(() => (store.fraction > 0 ? notesOn(store.study) : [INTRODUCTION]))
const status = computed(() => {
  const { observations, runs, seed } = store.study
  const progress = `${formatNumber(observations.length)} of ${formatCount(runs, 'run')}`
  if (store.isRunning) return progress
  if (observations.length === 0) return 'Not run yet'
  return `${observations.length < runs ? `Stopped after ${progress}` : `All ${formatCount(runs, 'run')} done`}, seed ${seed}`
})
</script>

<template>
  <div class="view">
    <StudyForm />
    <UiTabs
      class="results"
      label="The paper's tables"
      :tabs
      :model-value="String(shown)"
      @update:model-value="chosen = Number($event)"
    >
      <template #actions>
        <span class="muted small">{{ status }}</span>
        <ProgressBar v-if="store.isRunning" class="progress" label="Runs done" :fraction="store.fraction" />
        <UiButton
          v-else
          variant="ghost"
          :icon="Download"
          :why-not="store.fraction === 0 && 'Run the study first.'"
          @click="store.saveCsv"
          >Save CSV…</UiButton
        >
      </template>
      <div class="page card padded stack">
        <UiChart v-if="chart" label="Bar chart of the mean ratios in the table below" :config="chart" />
        <table class="table" :aria-label="table.title">
          <thead>
            <tr>
              <th
                v-for="(header, column) in table.headers"
                :key="header"
                scope="col"
                :class="{ numeric: column > 0 }"
              >
                {{ header }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[name, ...figures] in table.rows" :key="name">
              <th scope="row">{{ name }}</th>
              <td v-for="(figure, column) in figures" :key="column" class="numeric">{{ figure }}</td>
            </tr>
          </tbody>
        </table>
        <p class="muted small">{{ [table.caption, ...notes].join(' ') }}</p>
      </div>
    </UiTabs>
  </div>
</template>

<style scoped>
.results {
  flex: 1 0 auto;
}
.page {
  flex: 1 0 auto;
}
.progress {
  flex: none;
  width: 140px;
}
.table :is(th, td) {
  padding-block: 3px;
}
tbody :is(th, td) {
  font-weight: normal;
  white-space: nowrap;
}
</style>
