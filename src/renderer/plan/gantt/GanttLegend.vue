<script setup lang="ts">
import { computed } from 'vue'
import type { Schedule } from '@shared/desk/schedule'

const { schedule, hasSelection } = defineProps<{ schedule: Schedule; hasSelection: boolean }>()

/** Only what this plan shows. */
const keys = computed(() => {
  const { instance } = schedule
  const { machines, jobs, calendar, changeovers } = instance
  const all: [mark: string, label: string, isShown: unknown][] = [
    ['job', 'On time', true],
    ['late', 'Late', true],
    ['started', 'Started', instance.now],
    ['changeover', 'Changeover', changeovers?.length],
    ['down', 'Unavailable', machines.some(({ downtime, availableAt }) => downtime?.length || availableAt)],
    ['break', 'Closed', calendar?.shifts ?? calendar?.holidays?.length],
    ['pin', 'Pinned', jobs.some((job) => job.pin && !job.progress)],
  ]
  return all.filter(([, , isShown]) => isShown)
})
</script>

<template>
  <ul class="legend small muted" aria-label="Legend">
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
}

i {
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

.started {
  border: 1px solid var(--gantt-started-edge);
  background: var(--gantt-started);
}

.changeover {
  width: 8px;
  background: var(--gantt-changeover);
}

.down {
  background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, var(--surface-muted) 0 4px);
}

.break {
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
