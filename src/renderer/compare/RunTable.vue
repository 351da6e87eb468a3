<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { evaluatePlan } from '@shared/model/evaluate'
import { formatDuration, formatNumber, momentFormat } from '@shared/model/format'
import type { KeptRun } from '@shared/project/project'
import { useNoticesStore, useProjectStore } from '../stores'
import { CheckField, UiButton } from '../ui'
import { describeSettings } from './describe-settings'

defineProps<{ charted: KeptRun[] }>()
const emit = defineEmits<{ chart: [run: KeptRun, isCharted: boolean] }>()

const project = useProjectStore()
const notices = useNoticesStore()

const newestFirst = computed(() => [...project.runs].reverse())
const isOnThisData = (run: KeptRun): boolean => run.revision === project.revision
const leastCost = computed(() => {
  const costs = project.runs.filter(isOnThisData).map(({ result }) => result.totalWeightedTardiness)
  return costs.length > 1 ? Math.min(...costs) : null
})
const formatMoment = computed(() => momentFormat(project.instance!))

/** Earlier data may have had another calendar, so its finish is not given as a date. */
function finishOf(run: KeptRun): string {
  const isDated = project.instance?.calendar && isOnThisData(run)
  return isDated
    ? formatMoment.value(run.result.measures.finish, 'end')
    : formatDuration(run.result.measures.finish)
}

function adopt(run: KeptRun): void {
  const { faults } = evaluatePlan(project.instance!, run.result.plan)
  if (faults.length === 0) project.adoptRun(run)
  else notices.show('warning', `The plan of run ${run.id} no longer fits the data`, faults)
}
</script>

<template>
  <table class="table" aria-label="Runs">
    <thead>
      <tr>
        <th scope="col">Chart</th>
        <th scope="col">Run</th>
        <th scope="col">Method and settings</th>
        <th
          v-for="name in ['Seed', 'Cost', 'Late jobs', 'Longest delay', 'Finish', 'Time taken']"
          :key="name"
          scope="col"
          class="numeric"
        >
          {{ name }}
        </th>
        <th scope="col"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="run in newestFirst" :key="run.id">
        <td>
          <CheckField
            :label="`Chart run ${run.id}`"
            hide-label
            :model-value="charted.includes(run)"
            @update:model-value="emit('chart', run, $event)"
          />
        </td>
        <th scope="row">{{ run.id }}</th>
        <td class="settings">
          <strong>{{ run.result.method }}</strong>
          <span class="muted small">{{ describeSettings(run) }}</span>
          <span v-if="!isOnThisData(run)" class="badge tone-warning">earlier data</span>
        </td>
        <td class="numeric">{{ run.result.seed }}</td>
        <td class="numeric cost">
          <span v-if="run.result.status === 'optimal'" class="badge tone-success">optimal</span>
          <span
            v-else-if="isOnThisData(run) && run.result.totalWeightedTardiness === leastCost"
            class="badge tone-success"
            >best</span
          >
          <strong>{{ formatNumber(run.result.totalWeightedTardiness) }}</strong>
        </td>
        <td class="numeric">{{ formatNumber(run.result.measures.lateJobs) }}</td>
        <td class="numeric">{{ formatDuration(run.result.measures.longestDelay) }}</td>
        <td class="numeric">{{ finishOf(run) }}</td>
        <td class="numeric">{{ run.result.seconds.toFixed(2) }} s</td>
        <td class="actions">
          <div class="row">
            <span v-if="run === project.currentRun" class="badge tone-info">current plan</span>
            <UiButton v-else :label="`Use plan of run ${run.id}`" @click="adopt(run)">Use plan</UiButton>
            <UiButton
              variant="ghost"
              :icon="Trash2"
              :label="`Remove run ${run.id}`"
              @click="project.removeRun(run.id)"
            />
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th,
td {
  white-space: nowrap;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
}
.settings {
  width: 100%;
  white-space: normal;
}
.settings > :not(:last-child),
.cost .badge {
  margin-right: var(--space-2);
}
.table .actions {
  padding-block: var(--space-1);
}
.actions .row {
  justify-content: flex-end;
}
</style>
