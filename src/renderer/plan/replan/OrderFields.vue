<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { patternOf, type NewOrder } from '@shared/desk/new-order'
import { usesSteps } from '@shared/model/features'
import type { Instance } from '@shared/model/instance'
import { familyColumn, withOwnValue } from '@shared/model/own-columns'
import { orderOf } from '@shared/model/steps'
import OwnFields from '../../jobs/OwnFields.vue'
import { MomentField, NumberField, ParsedField, TextField, UiButton } from '../../ui'
import NewsItem from './NewsItem.vue'
import NewStepFields from './NewStepFields.vue'

const MOST_SUGGESTIONS = 500

const { instance } = defineProps<{ instance: Instance; hasDue?: boolean }>()
const order = defineModel<NewOrder>({ required: true })

const like = ref<string>()
const orders = computed(() =>
  [...new Set(instance.jobs.map((job) => orderOf(instance, job)))].slice(0, MOST_SUGGESTIONS),
)

function change(changes: Partial<NewOrder>): void {
  const next = { ...order.value, ...changes }
  const column = familyColumn(instance)
  order.value = column ? { ...next, extra: withOwnValue(next.extra, column, next.steps[0]?.family) } : next
}

function knownOrder(id: string): string {
  if (!patternOf(instance, id)) throw new Error(`The list has no order ${id}.`)
  return id
}

function copy(id: string | undefined): void {
  like.value = id
  if (id !== undefined) change(patternOf(instance, id)!)
}

function setMoment(field: 'release' | 'due', minutes: number | undefined, stated?: number): void {
  change({ [field]: minutes, stated: { ...order.value.stated, [field]: stated } })
}
</script>

<template>
  <div class="field-grid" style="--columns: 3">
    <TextField label="Order" :model-value="order.id" @update:model-value="change({ id: $event })" />
    <ParsedField
      label="Copy from"
      placeholder="A like order"
      optional
      :suggestions="orders"
      :format="String"
      :parse="knownOrder"
      :model-value="like"
      @update:model-value="copy"
    />
    <NumberField
      label="Weight"
      :min="0"
      :model-value="order.weight"
      @update:model-value="change({ weight: $event })"
    />
    <MomentField
      label="Release"
      :calendar="instance.calendar"
      :model-value="order.release"
      :stated="order.stated?.release"
      @update:model-value="(minutes, stated) => setMoment('release', minutes, stated)"
    />
    <MomentField
      v-if="hasDue"
      label="Due"
      edge="end"
      optional
      :calendar="instance.calendar"
      :model-value="order.due"
      :stated="order.stated?.due"
      @update:model-value="(minutes, stated) => setMoment('due', minutes, stated)"
    />
    <OwnFields :model-value="order.extra" @update:model-value="change({ extra: $event })" />
  </div>
  <NewStepFields
    v-if="order.steps.length === 1"
    :instance
    :model-value="order.steps[0]"
    @update:model-value="change({ steps: [$event] })"
  />
  <template v-else>
    <NewsItem
      v-for="(step, at) in order.steps"
      :key="at"
      :title="`Step ${at + 1}`"
      @remove="change({ steps: order.steps.toSpliced(at, 1) })"
    >
      <NewStepFields
        :instance
        :has-wait="at > 0"
        :model-value="step"
        @update:model-value="change({ steps: order.steps.with(at, $event) })"
      />
    </NewsItem>
  </template>
  <div v-if="usesSteps(instance)">
    <UiButton
      :icon="Plus"
      @click="change({ steps: [...order.steps, { times: instance.machines.map(() => null) }] })"
      >Add a step</UiButton
    >
  </div>
</template>
