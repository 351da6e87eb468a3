<script setup lang="ts">
import { computed } from 'vue'
import { formatTimeOfDay } from '@shared/model/format'
import type { Interval } from '@shared/model/instance'
import { dayOf, MINUTES_PER_DAY, parseTimeOfDay } from '@shared/model/wall-clock'
import TimeOfDayField from '../rules/TimeOfDayField.vue'
import { DateField } from '../ui'

/** A day and a shift on it, as wall-clock times. Like any shift, it may run on into the next day. */
defineProps<{ disabled: boolean }>()
const hours = defineModel<Interval>({ required: true })

const shift = computed(() => ({
  day: dayOf(hours.value.from) * MINUTES_PER_DAY,
  from: formatTimeOfDay(hours.value.from),
  to: formatTimeOfDay(hours.value.to),
}))

function change(changes: Partial<typeof shift.value>): void {
  const { day, ...times } = { ...shift.value, ...changes }
  const [from, to] = [times.from, times.to].map((time) => day + (parseTimeOfDay(time)! % MINUTES_PER_DAY))
  hours.value = { from, to: to > from ? to : to + MINUTES_PER_DAY }
}
</script>

<template>
  <div class="day">
    <DateField
      label="Day"
      day-only
      :disabled
      :model-value="shift.day"
      @update:model-value="change({ day: $event })"
    />
  </div>
  <div class="time">
    <TimeOfDayField
      label="From"
      :disabled
      :model-value="shift.from"
      @update:model-value="change({ from: $event })"
    />
  </div>
  <div class="time">
    <TimeOfDayField
      label="To"
      :disabled
      :model-value="shift.to"
      @update:model-value="change({ to: $event })"
    />
  </div>
</template>

<style scoped>
.day {
  width: 150px;
}
.time {
  width: 80px;
}
</style>
