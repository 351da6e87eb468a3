<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { patternOf, type NewOrder } from '@shared/desk/new-order'
import { orderIdOf } from '@shared/desk/orders'
import { usesSteps } from '@shared/model/features'
import { formatOwnValue } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { chosenColumns } from '@shared/model/own-columns'
import { withoutEmpty } from '@shared/model/without-empty'
import { useProjectStore } from '../../stores'
import { MomentField, NumberField, ParsedField, TextField, UiButton } from '../../ui'
import StepFields from './StepFields.vue'

const MOST_SUGGESTIONS = 500

const { instance } = defineProps<{ instance: Instance; hasDue?: boolean }>()
const order = defineModel<NewOrder>({ required: true })
const project = useProjectStore()

const like = ref<string>()
const orders = computed(() =>
  [...new Set(instance.jobs.map((job) => orderIdOf({ job })))].slice(0, MOST_SUGGESTIONS),
)
const headers = computed(() => chosenColumns(instance, project.display.columns))

function change(changes: Partial<NewOrder>): void {
  order.value = { ...order.value, ...changes }
}

function knownOrder(id: string): string {
  if (!patternOf(instance, id)) throw new Error(`The list has no order ${id}.`)
  return id
}

function copy(id: string | undefined): void {
  like.value = id
  if (id !== undefined) change(patternOf(instance, id)!)
}

function setOwn(header: string, text: string | undefined): void {
  change({ extra: withoutEmpty({ ...order.value.extra, [header]: text! }) })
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
      @update:model-value="change({ release: $event })"
    />
    <MomentField
      v-if="hasDue"
      label="Due"
      edge="end"
      optional
      :calendar="instance.calendar"
      :model-value="order.due"
      @update:model-value="change({ due: $event })"
    />
    <TextField
      v-for="header in headers"
      :key="header"
      :label="header"
      optional
      :model-value="formatOwnValue(order.extra?.[header])"
      @update:model-value="setOwn(header, $event)"
    />
  </div>
  <StepFields
    v-for="(step, at) in order.steps"
    :key="at"
    :instance
    :number="order.steps.length > 1 ? at + 1 : undefined"
    :model-value="step"
    @update:model-value="change({ steps: order.steps.with(at, $event) })"
    @remove="change({ steps: order.steps.toSpliced(at, 1) })"
  />
  <div v-if="usesSteps(instance)">
    <UiButton
      :icon="Plus"
      @click="change({ steps: [...order.steps, { times: instance.machines.map(() => null) }] })"
      >Add a step</UiButton
    >
  </div>
</template>
