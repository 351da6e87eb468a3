<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import type { Summary } from '@shared/desk/summary'
import { usesDueDates } from '@shared/model/features'
import { formatCount, formatDuration, formatNumber } from '@shared/model/format'
import { formatMeasure, measureLabel, orderCount } from '@shared/model/measure-words'
import { runName } from '@shared/project/project'
import { useProjectStore } from '../stores'
import { StatTile } from '../ui'
import { useDeskStore } from './desk-store'
import PlanQuality from './PlanQuality.vue'

const { schedule, summary } = defineProps<{ schedule: Schedule; summary: Summary }>()
const project = useProjectStore()
const desk = useDeskStore()

const instance = computed(() => schedule.instance)
const orders = computed(() => orderCount(instance.value))
const changeovers = computed(
  () => [...schedule.jobs.values()].filter(({ changeover }) => changeover > 0).length,
)
const origin = computed(() => {
  if (desk.isLive) return 'Best so far; the search goes on'
  if (project.planState === 'broken') return 'Before your edits'
  return project.currentRun ? runName(project.currentRun) : 'Adjusted by hand'
})
</script>

<template>
  <section class="figures card grow" aria-label="Figures">
    <template v-if="usesDueDates(instance)">
      <StatTile
        :label="measureLabel('late-jobs', instance)"
        :value="`${formatNumber(summary.lateJobs)} of ${formatNumber(orders)}`"
        :note="summary.lateJobs > 0 ? `${formatNumber(orders - summary.lateJobs)} on time` : 'All on time'"
        :tone="summary.lateJobs > 0 ? 'danger' : 'success'"
      />
      <StatTile
        label="Delay"
        :value="summary.lateJobs > 0 ? formatDuration(summary.totalDelay) : 'None'"
        :note="summary.lateJobs > 0 ? `Longest ${formatDuration(summary.longestDelay)}` : undefined"
      />
    </template>
    <StatTile v-else label="Jobs" :value="formatNumber(summary.jobs)" note="No due dates" />
    <StatTile
      v-if="instance.changeovers?.length"
      label="Changeover time"
      :value="formatMeasure('changeover-time', summary.changeoverMinutes, instance)"
      :note="formatCount(changeovers, 'changeover')"
    />
    <StatTile label="Finish" :value="formatMeasure('finish', summary.finish, instance)" :note="origin" />
    <PlanQuality :schedule :summary />
  </section>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  padding-inline: var(--space-1);
}

.figures > .tile {
  flex: auto;
  max-width: 260px;
  border: 0;
  background: none;
}
</style>
