<script setup lang="ts">
import { computed } from 'vue'
import { createClock, type Edge } from '@shared/model/calendar'
import type { Calendar } from '@shared/model/instance'
import { statedTime } from '@shared/model/time-words'
import type { WallClock } from '@shared/model/wall-clock'
import DateField from './DateField.vue'
import type { InputProps } from './field'
import NumberField from './NumberField.vue'

/**
 * Holds plan minutes, and speaks dates when it is given a calendar. A date in closed hours stays as it was
 * typed if its clock minutes, which are emitted too, come back as `stated`.
 */
const {
  modelValue,
  calendar,
  edge = 'start',
  stated,
  ...field
} = defineProps<
  InputProps & {
    modelValue: number | undefined
    calendar: Calendar | undefined
    edge?: Edge
    stated?: number
  }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined, stated?: number] }>()

const clock = computed(() => calendar && createClock(calendar))

function setDate(time: WallClock | undefined): void {
  if (time === undefined) emit('update:modelValue', undefined)
  else emit('update:modelValue', clock.value!.toPlan(time), time - clock.value!.start)
}
</script>

<template>
  <DateField
    v-if="clock"
    v-bind="field"
    :edge
    :near="clock.start"
    :model-value="modelValue === undefined ? undefined : statedTime(clock, modelValue, edge, stated)"
    @update:model-value="setDate"
  />
  <NumberField
    v-else
    v-bind="field"
    unit="min"
    :model-value
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
