<script setup lang="ts">
import { computed } from 'vue'
import type { Edge } from '@shared/model/calendar'
import { dayEndingAt, formatDate } from '@shared/model/format'
import { dayOf, MINUTES_PER_DAY, type WallClock } from '@shared/model/wall-clock'
import DayPicker from './DayPicker.vue'
import type { InputProps } from './field'
import ParsedField from './ParsedField.vue'
import { datePattern, readDay, readMoment, writeMoment } from './typed-dates'

/** Holds a wall-clock time, typed in the regional format or ISO, or picked from a calendar. */
const {
  modelValue,
  edge = 'start',
  dayOnly,
  near,
  placeholder,
  ...field
} = defineProps<
  InputProps & {
    modelValue: WallClock | undefined
    edge?: Edge
    /** Holds the beginning of a day, and takes no time. */
    dayOnly?: boolean
    /** Where the calendar opens while the field is empty. */
    near?: WallClock
  }
>()
const emit = defineEmits<{ 'update:modelValue': [value: WallClock | undefined] }>()

const isEnd = computed(() => edge === 'end' && !dayOnly)
const day = computed(() =>
  modelValue === undefined
    ? undefined
    : dayOf((isEnd.value ? dayEndingAt(modelValue) : undefined) ?? modelValue),
)

/** Another day keeps the time of day. */
function onDay(picked: number): WallClock {
  if (modelValue === undefined) return (picked + Number(isEnd.value)) * MINUTES_PER_DAY
  return modelValue + (picked - day.value!) * MINUTES_PER_DAY
}

const format = (time: WallClock): string => (dayOnly ? formatDate(time) : writeMoment(time, edge))
const parse = (text: string): WallClock => (dayOnly ? readDay(text) : readMoment(text, edge))
</script>

<template>
  <ParsedField
    v-bind="field"
    :model-value
    :placeholder="placeholder ?? (dayOnly ? datePattern() : `${datePattern()} hh:mm`)"
    :format
    :parse
    @update:model-value="emit('update:modelValue', $event)"
  >
    <template #helper="{ enter }">
      <DayPicker
        :day
        :near="near === undefined ? undefined : dayOf(near)"
        :disabled="field.disabled"
        @pick="enter(onDay($event))"
      />
    </template>
  </ParsedField>
</template>
