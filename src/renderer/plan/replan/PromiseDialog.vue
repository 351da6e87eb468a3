<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { freeOrderId, jobsOf, type NewOrder } from '@shared/desk/new-order'
import { acceptPromise, improveAnswers, promiseDate, type Answers, type Enquiry } from '@shared/desk/promise'
import type { Proposal } from '@shared/desk/proposal'
import type { Schedule } from '@shared/desk/schedule'
import { timeWords } from '@shared/model/time-words'
import { problemsOf, useProjectStore, useSelectionStore } from '../../stores'
import { MomentField, UiButton, UiDialog, UiNotice } from '../../ui'
import DialogSides from './DialogSides.vue'
import HurtList from './HurtList.vue'
import OrderFields from './OrderFields.vue'
import { presentMoment } from './present-moment'
import { useSecondLook } from './use-second-look'

const { schedule } = defineProps<{ schedule: Schedule }>()
const emit = defineEmits<{ close: [] }>()
const project = useProjectStore()
const selection = useSelectionStore()

const { instance } = schedule
const words = timeWords(instance)
const present = presentMoment(instance, schedule.finish)
const now = ref(present.now)
const statedNow = ref(present.stated?.now)
const order = shallowRef<NewOrder>({
  id: freeOrderId('New', instance),
  weight: 1,
  release: now.value,
  stated: { release: statedNow.value },
  steps: [{ times: instance.machines.map(() => null) }],
})
const enquiry = computed((): Enquiry => ({ steps: jobsOf(order.value), now: now.value }))
const problems = ref<string[]>([])
const { answer, isSearching, ask, clear } = useSecondLook<Answers>()

const offers = computed(() => {
  if (!answer.value) return []
  const { harmless, soonest } = answer.value
  if (harmless === soonest) return [{ title: 'The earliest at all, and it hurts nobody', proposal: harmless }]
  return [
    { title: 'The earliest that hurts nobody', proposal: harmless },
    { title: 'The earliest at all', proposal: soonest },
  ]
})

function setNow(moment = now.value, stated?: number): void {
  if (order.value.release === now.value)
    order.value = { ...order.value, release: moment, stated: { release: stated } }
  now.value = moment
  statedNow.value = stated
}

async function attempt(action: () => void | Promise<void>): Promise<void> {
  problems.value = []
  try {
    await action()
  } catch (error) {
    problems.value = problemsOf(error)
  }
}

function accept(proposal: Proposal): void {
  const promised = acceptPromise(schedule, enquiry.value, proposal)
  project.edit(`Promise ${order.value.id}`, promised.instance, promised.plan)
  selection.job = enquiry.value.steps.at(-1)!.id
  emit('close')
}

watch(enquiry, clear, { flush: 'sync' })
</script>

<template>
  <UiDialog
    open
    title="Promise a date"
    description="When could a new order be done? Nothing changes until you accept a date."
    :width="1100"
    @update:open="emit('close')"
    @submit="attempt(() => ask(promiseDate(schedule, enquiry), improveAnswers))"
  >
    <DialogSides outcome-title="Dates that you can promise" :outcome-width="420">
      <MomentField
        class="now"
        label="Now"
        hint="What the plan starts before this stays as it is."
        :calendar="instance.calendar"
        :model-value="now"
        :stated="statedNow"
        @update:model-value="setNow"
      />
      <OrderFields v-model="order" :instance />

      <template #outcome>
        <UiNotice v-if="problems.length > 0" tone="danger" title="There is no date yet" :details="problems" />
        <p v-else-if="!answer" class="muted">Enter the order, or copy a like one, and choose Find dates.</p>
        <p v-else role="status" class="muted small">
          {{ isSearching ? 'Searching for better dates…' : 'Accepting a date adds the order, due then.' }}
        </p>
        <section
          v-for="{ title, proposal } in offers"
          :key="title"
          class="card stack offer"
          :aria-label="title"
        >
          <div class="row">
            <div class="grow">
              <p class="muted">{{ title }}</p>
              <h2>{{ words.moment(proposal.end, 'end') }}</h2>
            </div>
            <UiButton
              :why-not="isSearching && 'The search is still under way.'"
              @click="attempt(() => accept(proposal))"
              >Accept</UiButton
            >
          </div>
          <HurtList :instance :proposal />
        </section>
      </template>
    </DialogSides>

    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Find dates</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.now {
  width: 300px;
}

.offer {
  gap: var(--space-2);
  padding: var(--space-3);
}
</style>
