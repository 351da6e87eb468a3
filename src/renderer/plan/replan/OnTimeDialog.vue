<script setup lang="ts">
import { computed } from 'vue'
import { hurry } from '@shared/desk/hurry'
import type { Proposal } from '@shared/desk/proposal'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { withLessHarm } from '@shared/desk/second-look'
import { formatDuration } from '@shared/model/format'
import { tardiness } from '@shared/model/measures'
import { timeWords } from '@shared/model/time-words'
import { useProjectStore } from '../../stores'
import { UiButton, UiDialog, UiNotice } from '../../ui'
import FigureChanges from './FigureChanges.vue'
import HurtList from './HurtList.vue'
import { useSecondLook } from './use-second-look'

const { schedule, entry } = defineProps<{ schedule: Schedule; entry: ScheduledJob }>()
const emit = defineEmits<{ close: [] }>()
const project = useProjectStore()

const { job, order } = entry
const words = timeWords(schedule.instance)
const { answer, isSearching, ask } = useSecondLook<Proposal>()
void ask(hurry(schedule, job, job.due), (search, first) =>
  withLessHarm(search, schedule, job, first, job.due),
)

const delay = computed(() => tardiness(job, answer.value?.end ?? Infinity))
const helps = computed(() => delay.value < entry.delay)
const verdict = computed(() => {
  if (!helps.value) return `No way was found to end ${order} sooner.`
  const end = `It would end at ${words.moment(answer.value!.end, 'end')}`
  return delay.value > 0
    ? `${end}, still ${formatDuration(delay.value)} late. No sooner end was found.`
    : `${end}, on time.`
})

function accept(): void {
  project.setPlan(`Hurry ${order}`, answer.value!.plan)
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    :title="`Make ${order} on time`"
    :description="`It is due ${words.due(job)}, and ${formatDuration(entry.delay)} late.`"
    :width="560"
    @update:open="emit('close')"
    @submit="accept"
  >
    <div v-if="answer" class="stack answer" tabindex="0">
      <UiNotice :tone="delay > 0 ? 'warning' : 'success'" :title="verdict" />
      <template v-if="helps">
        <FigureChanges :instance="schedule.instance" :before="schedule.plan" :after="answer.plan" />
        <HurtList :instance="schedule.instance" :proposal="answer" />
      </template>
    </div>
    <template #footer>
      <p role="status" class="grow muted small">
        {{ isSearching ? 'Searching for a way that hurts less…' : '' }}
      </p>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton
        variant="primary"
        type="submit"
        :why-not="isSearching ? 'The search is still under way.' : !helps && 'There is nothing to accept.'"
        >Accept</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
/* The search changes the list, and the buttons must not move under the pointer. */
.answer {
  height: 400px;
  overflow: auto;
}

/* The figures and the list line up. */
.answer :deep(td) {
  width: 140px;
}
</style>
