<script setup lang="ts">
import { computed } from 'vue'
import { createClock, type Edge } from '@shared/model/calendar'
import type { Calendar } from '@shared/model/instance'
import { formatWallClock } from '@shared/model/wall-clock'
import type { InputProps } from './field'
import ParsedField from './ParsedField.vue'
import { readMoment, readNumber, writeNumber } from './typed-values'

/** Holds plan minutes, and speaks dates when it is given a calendar. */
const {
  calendar,
  edge = 'start',
  placeholder,
  ...field
} = defineProps<
  InputProps & { modelValue: number | undefined; calendar: Calendar | undefined; edge?: Edge }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()

const clock = computed(() => calendar && createClock(calendar))

function format(minutes: number): string {
  return clock.value ? formatWallClock(clock.value.toWallClock(minutes, edge)) : writeNumber(minutes)
}

function parse(text: string): number {
  return clock.value ? clock.value.toPlan(readMoment(text, edge)) : readNumber(text)
}
</script>

<template>
  <ParsedField
    v-bind="field"
    :unit="calendar ? undefined : 'min'"
    :placeholder="placeholder ?? (calendar && 'YYYY-MM-DD hh:mm')"
    :format
    :parse
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
