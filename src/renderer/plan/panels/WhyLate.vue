<script setup lang="ts">
import { computed, ref } from 'vue'
import { explainJob } from '@shared/desk/explain'
import { whyImmovable } from '@shared/desk/move'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { TimeSplit } from '@shared/desk/time-split'
import { formatDuration } from '@shared/model/format'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { UiButton } from '../../ui'
import { useDeskStore } from '../desk-store'
import OnTimeDialog from '../replan/OnTimeDialog.vue'
import JobLinks from './JobLinks.vue'
import ShareBar, { type Share } from './ShareBar.vue'

const PARTS: [part: keyof TimeSplit, label: string, colour: string][] = [
  ['release', 'Waiting for its release', 'var(--series-8)'],
  ['steps', 'Waiting for an earlier step', 'var(--series-2)'],
  ['replan', 'Not started by the replan', 'var(--series-5)'],
  ['trip', 'Waiting for the next AGV trip', 'var(--series-6)'],
  ['slot', 'Waiting for an AGV slot', 'var(--series-3)'],
  ['tool', 'Waiting for a tool', 'var(--series-7)'],
  ['machine', 'Waiting for the machine', 'var(--series-4)'],
  ['breaks', "Outside the machine's hours", 'var(--border-strong)'],
  ['changeover', 'Changeover', 'var(--gantt-changeover)'],
  ['run', 'Run', 'var(--series-1)'],
]

/** `judged` is the job itself, or the step of its order that has the due date. */
const { schedule, entry, judged } = defineProps<{
  schedule: Schedule
  entry: ScheduledJob
  judged: ScheduledJob
}>()
const desk = useDeskStore()
const isAsking = ref(false)

const explanation = computed(() => explainJob(schedule, entry))
const best = computed(() => (judged === entry ? explanation.value : explainJob(schedule, judged)))
const shares = computed(() =>
  PARTS.map(([part, label, colour]): Share => {
    const amount = explanation.value.split[part]
    return { label, colour, amount, text: formatDuration(amount) }
  }).filter(({ amount }) => amount > TIME_TOLERANCE),
)
const verdict = computed(() => {
  const { unavoidableDelay } = best.value
  if (unavoidableDelay === 0) return null
  const plan = schedule.instance.jobs.some(({ pin }) => pin) ? 'With these pins, no plan' : 'No plan'
  return `${plan} could have had it on time: at best, ${formatDuration(unavoidableDelay)} late.`
})
const whyNot = computed(() => {
  const refusal = whyImmovable(judged.job)
  if (refusal) return refusal
  return best.value.earliestEnd > judged.row.end - TIME_TOLERANCE ? 'No plan ends it sooner.' : desk.whyLocked
})
</script>

<template>
  <div class="row">
    <h3 class="grow">{{ judged.delay > 0 ? 'Why is it late?' : 'Where its time goes' }}</h3>
    <UiButton v-if="judged.delay > 0" :why-not @click="isAsking = true">
      {{ verdict ? 'Make it less late…' : 'Make this one on time…' }}
    </UiButton>
  </div>
  <p v-if="verdict" class="verdict small">{{ verdict }}</p>
  <JobLinks lead="It waits for its earlier step" :entries="explanation.step ? [explanation.step] : []" />
  <JobLinks :lead="`Ahead of it on ${entry.row.machine}`" :entries="explanation.ahead" />
  <JobLinks :lead="`Holding ${entry.job.tools?.join(' or ')}`" :entries="explanation.toolHolders" />
  <ShareBar :shares />
  <OnTimeDialog v-if="isAsking" :schedule :entry="judged" @close="isAsking = false" />
</template>

<style scoped>
.verdict {
  padding: 2px var(--space-2);
  border-radius: var(--radius);
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
