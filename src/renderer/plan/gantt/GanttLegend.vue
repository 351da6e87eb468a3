<script setup lang="ts">
import { computed } from 'vue'
import { stateOf, type Schedule } from '@shared/desk/schedule'
import { hasClosedHours } from '@shared/model/calendar'
import { usesBreaks, usesDueDates } from '@shared/model/features'
import type { Tints } from './bar-tints'

const { schedule, tints } = defineProps<{
  schedule: Schedule
  tints: Tints | undefined
  hasSelection: boolean
}>()

/** Only what this plan shows. */
const keys = computed(() => {
  const { instance } = schedule
  const { machines, jobs, calendar, changeovers } = instance
  const all: [mark: string, label: string, isShown: unknown][] = [
    ['other', 'Other', tints?.hasOthers],
    ['job', 'On time', !tints && usesDueDates(instance)],
    [tints ? 'late tinted' : 'late', 'Late', usesDueDates(instance)],
    ['done', 'Finished', jobs.some((job) => stateOf(job) === 'finished')],
    ['job begun', 'Under way', jobs.some((job) => stateOf(job) === 'under way')],
    ['changeover', 'Changeover', changeovers?.length],
    ['down', 'Unavailable', machines.some(({ downtime, availableAt }) => downtime?.length || availableAt)],
    ['off', 'Break', usesBreaks(instance)],
    ['closed', 'Closed', calendar && hasClosedHours(calendar)],
    ['pin', 'Pinned', jobs.some((job) => job.pin && !job.progress)],
  ]
  return all.filter(([, , isShown]) => isShown)
})

const swatch = (index: number): string =>
  `border: 1px solid var(--gantt-tint-${index}-edge); background: var(--gantt-tint-${index})`
</script>

<template>
  <ul class="legend small muted" aria-label="Legend">
    <li v-for="(value, index) in tints?.values" :key="index" :title="value">
      <i :style="swatch(index)" /><span class="truncate">{{ value }}</span>
    </li>
    <li v-for="[mark, label] in keys" :key="mark"><i :class="mark" />{{ label }}</li>
    <li v-if="hasSelection"><i class="due" />Due</li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 150px;
}

i {
  flex: none;
  width: 15px;
  height: 13px;
}

.job {
  border: 1px solid var(--gantt-job-edge);
  background: var(--gantt-job);
}

.late {
  border: 1px solid var(--gantt-late-edge);
  background:
    repeating-linear-gradient(135deg, var(--gantt-late-edge) 0 2px, transparent 0 4px) bottom / 100% 5px
      no-repeat,
    var(--gantt-late);
}

.tinted {
  --gantt-late: var(--surface);
}

.other {
  border: 1px solid var(--gantt-other-edge);
  background: var(--gantt-other);
}

.begun {
  background: linear-gradient(to right, var(--gantt-done) 50%, var(--gantt-job) 0);
}

.off {
  border: 1px solid var(--border);
  background: var(--gantt-off);
}

.done {
  border: 1px solid var(--gantt-done-edge);
  background: var(--gantt-done);
}

.changeover {
  width: 8px;
  background: var(--gantt-changeover);
}

.down {
  background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, var(--surface-muted) 0 4px);
}

.closed {
  width: 5px;
  border-inline: 2px solid var(--series-4);
}

.pin {
  width: 7px;
  background:
    radial-gradient(circle at 50% 3.5px, var(--text) 3px, transparent 3.5px),
    linear-gradient(var(--text), var(--text)) center / 1px 100% no-repeat;
}

.due {
  width: 11px;
  height: 9px;
  background: var(--text);
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}
</style>
