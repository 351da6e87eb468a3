<script setup lang="ts">
import { Pin, PinOff, X } from '@lucide/vue'
import { computed } from 'vue'
import { explainJob } from '@shared/desk/explain'
import { pinKindOf, type PinKind } from '@shared/desk/pin'
import { type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import type { TimeSplit } from '@shared/desk/time-split'
import { formatDuration, formatNumber } from '@shared/model/format'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { useSelectionStore } from '../../stores'
import { UiButton, UiMenu, type MenuItem } from '../../ui'
import { useDeskStore } from '../desk-store'
import { timeWords } from '../time-words'
import { describeLateness, describePin } from '../wording'
import ShareBar, { type Share } from './ShareBar.vue'

const PARTS: [part: keyof TimeSplit, label: string, colour: string][] = [
  ['release', 'Waiting for its release', 'var(--series-8)'],
  ['replan', 'Not started by the replan', 'var(--series-5)'],
  ['trip', 'Waiting for the next AGV trip', 'var(--series-6)'],
  ['slot', 'Waiting for an AGV slot', 'var(--series-3)'],
  ['machine', 'Waiting for the machine', 'var(--series-4)'],
  ['changeover', 'Changeover', 'var(--gantt-changeover)'],
  ['run', 'Run', 'var(--series-1)'],
]

const { schedule, entry } = defineProps<{ schedule: Schedule; entry: ScheduledJob }>()
const desk = useDeskStore()
const selection = useSelectionStore()

const facts = computed(() => {
  const { job, row, cost, afterHorizon } = entry
  const { moment, span } = timeWords(schedule.instance)
  const period =
    row.period === null ? '' : ` · period ${row.period}${afterHorizon ? ', after the horizon' : ''}`
  const due = job.due === undefined ? 'No due date' : `Due ${moment(job.due, 'end')}`
  return {
    place: `${row.machine}, ${span(row)}${period}`,
    price: `${due} · weight ${formatNumber(job.weight)} · cost ${formatNumber(cost)}`,
  }
})
const explanation = computed(() => explainJob(schedule, entry))
const shares = computed(() =>
  PARTS.map(([part, label, colour]): Share => {
    const amount = explanation.value.split[part]
    return { label, colour, amount, text: formatDuration(amount) }
  }).filter(({ amount }) => amount > TIME_TOLERANCE),
)
const verdict = computed(() => {
  const { unavoidableDelay } = explanation.value
  if (unavoidableDelay === 0 || entry.job.progress) return null
  const plan = schedule.instance.jobs.some(({ pin }) => pin) ? 'With these pins, no plan' : 'No plan'
  return `${plan} could have had it on time: at best, ${formatDuration(unavoidableDelay)} late.`
})

const pinItems = computed(() => {
  const item = (kind: PinKind, label: string): MenuItem => ({
    label,
    icon: kind === 'none' ? PinOff : Pin,
    disabled: kind === pinKindOf(entry.job.pin),
    action: () => desk.pin(entry, kind),
  })
  const { machine } = entry.row
  return [
    item('start', `Pin to ${machine} and this start`),
    item('machine', `Pin to ${machine}`),
    item('none', 'Unpin'),
  ]
})
</script>

<template>
  <div class="stack job">
    <div class="row">
      <h2 class="truncate" :title="entry.job.id">{{ entry.job.id }}</h2>
      <span :class="['badge', entry.delay > 0 ? 'tone-danger' : 'tone-success']">
        {{ entry.delay > 0 ? describeLateness(entry) : 'On time' }}
      </span>
      <span class="grow" />
      <span v-if="entry.job.progress" class="badge">Started</span>
      <UiMenu v-else :items="pinItems">
        <UiButton :icon="Pin" :disabled="!desk.isEditable" :title="describePin(entry.job)">
          {{ entry.job.pin ? 'Pinned' : 'Pin' }}
        </UiButton>
      </UiMenu>
      <UiButton variant="ghost" :icon="X" label="Clear the selection" @click="selection.job = null" />
    </div>
    <div class="small">
      <p>{{ facts.place }}</p>
      <p class="muted">{{ facts.price }}</p>
    </div>
    <h3>{{ entry.delay > 0 ? 'Why is it late?' : 'Where its time goes' }}</h3>
    <p v-if="verdict" class="verdict small">{{ verdict }}</p>
    <ShareBar :shares />
  </div>
</template>

<style scoped>
.job {
  --control-height: 28px;
  gap: var(--space-1);
}

.verdict {
  padding: 2px var(--space-2);
  border-radius: var(--radius);
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
