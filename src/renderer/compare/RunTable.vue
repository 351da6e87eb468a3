<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { planFaults } from '@shared/model/faults'
import { costOf } from '@shared/model/result'
import { runName, type KeptRun } from '@shared/project/project'
import { endingText } from '@shared/runs/reason-words'
import { formatSeconds } from '../solve/run-words'
import { formatFigure, quantityOf } from '../solve/quantity'
import { shownMeasures } from '../solve/shown-measures'
import { useProjectStore, useRunStore } from '../stores'
import { CheckField, UiButton } from '../ui'
import { describeSettings } from './describe-settings'
import NameDialog from './NameDialog.vue'
import { useRunScale } from './run-scale'

defineProps<{ charted: KeptRun[] }>()
const emit = defineEmits<{ chart: [run: KeptRun, isCharted: boolean] }>()

const project = useProjectStore()
const planner = useRunStore()
const scaleOf = useRunScale()
const naming = shallowRef<KeptRun | null>(null)

const isOnThisData = (run: KeptRun): boolean => run.revision === project.revision
const names = computed(() =>
  shownMeasures(
    project.instance!,
    project.runs.map(({ result }) => result.measures),
    project.runs.map(({ result }) => result.objective[0]),
  ),
)
const rows = computed(() =>
  project.runs.toReversed().map((run) => ({ run, badge: badgeOf(run), misfit: misfitOf(run) })),
)

function badgeOf(run: KeptRun): string | undefined {
  if (run.result.status === 'optimal') return 'optimal'
  const rivals = project.runs.filter(
    (other) => isOnThisData(other) && other.result.objective[0] === run.result.objective[0],
  )
  const isBest = rivals.includes(run) && rivals.every(({ result }) => costOf(result) >= costOf(run.result))
  return isBest && rivals.length > 1 ? 'best' : undefined
}

function misfitOf(run: KeptRun): string | undefined {
  const [fault] = isOnThisData(run) ? [] : planFaults(project.instance!, run.result.plan)
  return fault && `Its plan no longer fits the data. ${fault}`
}
</script>

<template>
  <table class="table" aria-label="Runs">
    <thead>
      <tr>
        <th scope="col">Chart</th>
        <th scope="col">Run</th>
        <th v-for="name in names" :key="name" scope="col" class="numeric">
          {{ quantityOf(name, project.instance!).label }}
        </th>
        <th scope="col"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ run, badge, misfit } in rows" :key="run.id">
        <td>
          <CheckField
            :label="`Chart run ${run.id}`"
            hide-label
            :model-value="charted.includes(run)"
            @update:model-value="emit('chart', run, $event)"
          />
        </td>
        <th scope="row" class="run">
          {{ runName(run) }}
          <span v-if="badge" class="badge tone-success">{{ badge }}</span>
          <span v-if="!isOnThisData(run)" class="badge tone-warning">earlier data</span>
          <span v-if="run.wasImproving" class="badge">still improving</span>
          <span v-else-if="run.ending !== 'finished'" class="badge">{{ run.ending }}</span>
          <p class="muted small" :title="`Ended: ${endingText(run)}.`">
            {{ describeSettings(run) }}; took {{ formatSeconds(run.result.seconds) }}
          </p>
        </th>
        <td
          v-for="name in names"
          :key="name"
          :class="['numeric', { chosen: name === run.result.objective[0] }]"
        >
          {{ formatFigure(name, run.result.measures, project.instance!, scaleOf(run)) }}
        </td>
        <td class="actions">
          <div class="row">
            <span v-if="run === project.currentRun" class="badge tone-info">current plan</span>
            <UiButton
              v-else
              :label="`Use plan of run ${run.id}`"
              :why-not="misfit ?? (planner.isRunning && 'A run is under way.')"
              @click="project.adoptRun(run)"
              >Use plan</UiButton
            >
            <UiButton variant="ghost" :icon="Pencil" :label="`Name run ${run.id}`" @click="naming = run" />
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
  <NameDialog v-if="naming" :run="naming" @close="naming = null" />
</template>

<style scoped>
.table th,
.table td {
  padding-inline: var(--space-2);
}
td {
  white-space: nowrap;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
}
.run {
  width: 100%;
  overflow-wrap: anywhere;
}
.run p {
  font-weight: 400;
}
.badge {
  margin-left: var(--space-1);
}
.chosen {
  color: var(--accent);
  font-weight: 650;
}
.actions .row {
  justify-content: flex-end;
  gap: 2px;
}
</style>
