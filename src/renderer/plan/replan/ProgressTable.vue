<script setup lang="ts">
import { computed, ref } from 'vue'
import { isSameProgress } from '@shared/desk/progress-words'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { findJobs } from '@shared/desk/search'
import type { ShopState } from '@shared/desk/shop-state'
import type { Progress } from '@shared/model/instance'
import { CheckField, SearchField, UiButton } from '../../ui'
import ProgressRow from './ProgressRow.vue'

/** So many of each machine's started jobs are shown at first, and the next one that waits. */
const RECENT = 2
const PAGE = 40

const { schedule, state, corrections } = defineProps<{
  schedule: Schedule
  state: ShopState
  corrections: ReadonlyMap<string, Progress | null>
}>()
const emit = defineEmits<{ correct: [job: string, progress: Progress | null]; revert: [job: string] }>()

const query = ref('')
const showsAll = ref(false)
const shown = ref(PAGE)

const entries = computed((): ScheduledJob[] => {
  const wanted = query.value.trim().toLowerCase()
  const found = wanted === '' ? null : new Set(findJobs(schedule, wanted))
  const differs = ({ job: { id } }: ScheduledJob): boolean =>
    corrections.has(id) || !isSameProgress(state.progress.get(id), state.byPlan.get(id))
  return schedule.sequences.flatMap(({ machine, jobs }) => {
    if (found) return machine.id.toLowerCase() === wanted ? jobs : jobs.filter((entry) => found.has(entry))
    const next = jobs.findLastIndex(({ job }) => state.byPlan.has(job.id)) + 1
    const first = showsAll.value ? 0 : next - RECENT
    return jobs.filter((entry, at) => (at >= first && at <= next) || differs(entry))
  })
})
const rows = computed(() => entries.value.filter(({ job }) => !state.gone.has(job.id)).slice(0, shown.value))

/** In a table of fields, Enter ends an entry; it must not start the replan. */
function takeValue(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLInputElement)) return
  event.preventDefault()
  event.target.dispatchEvent(new Event('change'))
}
</script>

<template>
  <section class="stack progress" aria-label="Progress" @keydown.enter="takeValue">
    <div class="row">
      <h3>Progress</h3>
      <p class="grow muted small">Filled in from the plan. Correct what differs.</p>
      <CheckField v-model="showsAll" label="All started jobs" />
      <SearchField v-model="query" class="search" label="Find another job" />
    </div>
    <table>
      <thead class="small muted">
        <tr>
          <th scope="col">Job</th>
          <th scope="col" class="state">State</th>
          <th scope="col" class="machine">Machine</th>
          <th scope="col" class="start">Started</th>
          <th scope="col" class="end">Ended, or how far</th>
          <th scope="col" class="undo"><span class="visually-hidden">Correction</span></th>
        </tr>
      </thead>
      <tbody>
        <ProgressRow
          v-for="(entry, at) in rows"
          :key="entry.job.id"
          :class="{ first: entry.machineIndex !== rows[at - 1]?.machineIndex }"
          :shop="state.shop"
          :entry
          :progress="state.progress.get(entry.job.id)"
          :is-corrected="corrections.has(entry.job.id)"
          @correct="emit('correct', entry.job.id, $event)"
          @revert="emit('revert', entry.job.id)"
        />
      </tbody>
    </table>
    <p v-if="rows.length === 0" class="muted">No job matches.</p>
    <UiButton v-if="entries.length > shown" @click="shown += PAGE">Show more</UiButton>
  </section>
</template>

<style scoped>
.progress {
  --control-height: 28px;
  gap: var(--space-1);
}

.search {
  width: 190px;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th {
  padding: 2px;
  text-align: left;
}

.state {
  width: 124px;
}

.machine {
  width: 136px;
}

.start {
  width: 184px;
}

.end {
  width: 208px;
}

.undo {
  width: 32px;
}

.first {
  border-top: 1px solid var(--border-strong);
}
</style>
