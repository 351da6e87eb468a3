<script setup lang="ts">
import { computed } from 'vue'
import { createClock, type Edge } from '@shared/model/calendar'
import type { Calendar } from '@shared/model/instance'
import DateField from './DateField.vue'
import type { InputProps } from './field'
import NumberField from './NumberField.vue'

/** Holds plan minutes, and speaks dates when it is given a calendar. */
const {
  modelValue,
  calendar,
  edge = 'start',
  ...field
} = defineProps<
  InputProps & { modelValue: number | undefined; calendar: Calendar | undefined; edge?: Edge }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()

const clock = computed(() => calendar && createClock(calendar))
</script>

<template>
  <DateField
    v-if="clock"
    v-bind="field"
    :edge
    :near="clock.start"
    :model-value="modelValue === undefined ? undefined : clock.toWallClock(modelValue, edge)"
    @update:model-value="emit('update:modelValue', $event === undefined ? undefined : clock.toPlan($event))"
  />
  <NumberField
    v-else
    v-bind="field"
    unit="min"
    :model-value
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
