<script setup lang="ts">
import { Pin, PinOff, X } from '@lucide/vue'
import { computed } from 'vue'
import { explainJob } from '@shared/desk/explain'
import { pinKindOf, type PinKind } from '@shared/desk/pin'
import { hasStarted, type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import type { TimeSplit } from '@shared/desk/time-split'
import { formatDuration, formatNumber } from '@shared/model/format'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { useSelectionStore } from '../../stores'
import { UiButton, UiMenu, type MenuItem } from '../../ui'
import { useDeskStore } from '../desk-store'
import { describeLateness, describePin, formatSpan, screenMoments } from '../wording'
import ShareBar, { type Share } from './ShareBar.vue'

const PARTS: [part: keyof TimeSplit, label: string, colour: string][] = [
  ['release', 'Its release', 'var(--series-8)'],
  ['replan', 'The replan', 'var(--series-5)'],
  ['trip', 'Next AGV trip', 'var(--series-6)'],
  ['slot', 'An AGV slot', 'var(--series-3)'],
  ['machine', 'The machine', 'var(--series-4)'],
  ['changeover', 'Changeover', 'var(--gantt-changeover)'],
  ['run', 'Its own run', 'var(--series-1)'],
]

const { schedule, entry } = defineProps<{ schedule: Schedule; entry: ScheduledJob }>()
const desk = useDeskStore()
const selection = useSelectionStore()

const moment = computed(() => screenMoments(schedule.instance))
const explanation = computed(() => explainJob(schedule, entry))
const shares = computed(() =>
  PARTS.map(([part, label, colour]): Share => {
    const amount = explanation.value.split[part]
    return { label, colour, amount, text: formatDuration(amount) }
  }).filter(({ amount }) => amount > TIME_TOLERANCE),
)
const verdict = computed(() => {
  const { unavoidableDelay } = explanation.value
  if (unavoidableDelay === 0 || hasStarted(schedule.instance, entry.job)) return null
  const plan = schedule.instance.jobs.some(({ pin }) => pin) ? 'With these pins, no plan' : 'No plan'
  return `${plan} could have had it on time: at best it is ${formatDuration(unavoidableDelay)} late.`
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
      <span v-if="hasStarted(schedule.instance, entry.job)" class="badge">Started</span>
      <UiMenu v-else :items="pinItems">
        <UiButton :icon="Pin" :disabled="!desk.isEditable" :title="describePin(schedule.instance, entry.job)">
          {{ entry.job.pin ? 'Pinned' : 'Pin' }}
        </UiButton>
      </UiMenu>
      <UiButton variant="ghost" :icon="X" label="Clear the selection" @click="selection.job = null" />
    </div>
    <p class="small">
      {{ entry.row.machine }}, {{ formatSpan(moment, entry.row) }}<br />
      <span class="muted">
        {{ entry.job.due === undefined ? 'No due date' : `Due ${moment(entry.job.due, 'end')}` }} · weight
        {{ formatNumber(entry.job.weight) }} · cost {{ formatNumber(entry.cost) }}
      </span>
    </p>
    <h3>
      {{ entry.delay > 0 ? 'Why is it late?' : 'Where its time goes' }}
      <span class="muted small">It waits for</span>
    </h3>
    <ShareBar :shares :columns="2" />
    <p v-if="verdict" class="verdict small">{{ verdict }}</p>
  </div>
</template>

<style scoped>
.job {
  --control-height: 28px;
  gap: 6px;
}

h3 span {
  margin-left: var(--space-1);
  font-weight: 400;
}

.verdict {
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius);
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
