<script setup lang="ts">
import { Pin, PinOff, X } from '@lucide/vue'
import { computed } from 'vue'
import { ordersOf } from '@shared/desk/orders'
import { pinKindOf, type PinKind } from '@shared/desk/pin'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { usesWeights } from '@shared/model/features'
import { formatDuration, formatNumber, formatOwnValue } from '@shared/model/format'
import { chosenColumns, ownColumns } from '@shared/model/own-columns'
import { timeWords } from '@shared/model/time-words'
import { useProjectStore, useSelectionStore } from '../../stores'
import { UiButton, UiMenu, type MenuItem } from '../../ui'
import { useDeskStore } from '../desk-store'
import { describeLateness, describePin } from '../wording'
import JobLinks from './JobLinks.vue'
import OwnValues from './OwnValues.vue'
import WhyLate from './WhyLate.vue'

const { schedule, entry } = defineProps<{ schedule: Schedule; entry: ScheduledJob }>()
const desk = useDeskStore()
const project = useProjectStore()
const selection = useSelectionStore()

const order = computed(() => ordersOf(schedule).get(entry.order)!)
/** A step without a due date of its own is as late as its order. */
const judged = computed(() => (entry.job.due === undefined ? order.value.last : entry))
const badge = computed(() => {
  const { job, delay } = judged.value
  if (job.due === undefined) return null
  if (judged.value !== entry) return delay > 0 ? `Order ${describeLateness(judged.value)}` : 'Order on time'
  return delay > 0 ? describeLateness(entry) : 'On time'
})
const facts = computed(() => {
  const { job, row, afterHorizon } = entry
  const { due, span } = timeWords(schedule.instance)
  const { job: dated, cost } = judged.value
  const left = job.progress?.remaining
  const place = [
    `${row.machine}, ${span(row)}`,
    left !== undefined && `${formatDuration(left)} left`,
    row.period !== null && `period ${row.period}${afterHorizon ? ', after the horizon' : ''}`,
  ]
  const hasWeights = usesWeights(schedule.instance)
  const price = [
    dated.due === undefined ? 'No due date' : `Due ${due(dated)}`,
    hasWeights && `weight ${formatNumber(dated.weight)}`,
    hasWeights && cost > 0 && `cost ${formatNumber(cost)}`,
    job.family,
    job.tools?.join(', '),
  ]
  return [place, price].map((parts) => parts.filter(Boolean).join(' · '))
})
/** The columns that the planner chose stand at the top, and the others below the explanation. */
const own = computed(() => {
  const chosen = chosenColumns(schedule.instance, project.display.columns)
  const values = ownColumns({ jobs: [entry.job] }).map((header) => ({
    header,
    text: formatOwnValue(entry.job.extra![header]),
  }))
  return [true, false].map((isChosen) => values.filter(({ header }) => chosen.includes(header) === isChosen))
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
  <div :key="entry.job.id" class="stack job">
    <div class="row">
      <h2>{{ entry.job.id }}</h2>
      <span class="grow">
        <span v-if="badge" :class="['badge', judged.delay > 0 ? 'tone-danger' : 'tone-success']">{{
          badge
        }}</span>
      </span>
      <span v-if="entry.job.progress" class="badge">{{ describePin(entry.job) }}</span>
      <UiMenu v-else :items="pinItems">
        <UiButton :icon="Pin" :why-not="desk.whyLocked">{{ entry.job.pin ? 'Pinned' : 'Pin' }}</UiButton>
      </UiMenu>
      <UiButton variant="ghost" :icon="X" label="Clear the selection" @click="selection.job = null" />
    </div>
    <div class="small">
      <OwnValues :values="own[0]" />
      <p>{{ facts[0] }}</p>
      <p class="muted">{{ facts[1] }}</p>
    </div>
    <WhyLate v-if="entry.state === 'waiting'" :schedule :entry :judged />
    <JobLinks :lead="`Other steps of ${order.id}`" :entries="order.steps.filter((step) => step !== entry)" />
    <OwnValues class="small" :values="own[1]" />
  </div>
</template>

<style scoped>
.job {
  --control-height: 28px;
  gap: var(--space-1);
}

h2 {
  overflow-wrap: anywhere;
}

h2 + span {
  min-width: fit-content;
}
</style>
