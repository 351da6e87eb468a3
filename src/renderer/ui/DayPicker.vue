<script setup lang="ts">
import { CalendarDate, getDayOfWeek, type DateValue } from '@internationalized/date'
import { CalendarDays, ChevronLeft, ChevronRight } from '@lucide/vue'
import { Calendar, Popover } from 'reka-ui/namespaced'
import { ref } from 'vue'
import { region } from '@shared/model/region'
import { MINUTES_PER_DAY, MS_PER_MINUTE } from '@shared/model/wall-clock'
import UiButton from './UiButton.vue'

/** A button that opens a calendar. Days are counted from 1970-01-01. */
defineProps<{ day: number | undefined; near: number | undefined; disabled?: boolean }>()
const emit = defineEmits<{ pick: [day: number] }>()
const isOpen = ref(false)

const FIRST_DAY = new CalendarDate(1970, 1, 1)
const A_MONDAY = FIRST_DAY.add({ days: 4 })
const weekStartsOn = ((8 - getDayOfWeek(A_MONDAY, region().locale)) % 7) as 0 | 1 | 6

const dateOf = (days: number | undefined): CalendarDate | undefined =>
  days === undefined ? undefined : FIRST_DAY.add({ days })

function pick(date: DateValue | undefined): void {
  if (date) emit('pick', date.toDate('UTC').getTime() / MS_PER_MINUTE / MINUTES_PER_DAY)
  isOpen.value = false
}
</script>

<template>
  <Popover.Root v-model:open="isOpen">
    <Popover.Trigger as-child>
      <UiButton variant="ghost" :icon="CalendarDays" label="Pick from a calendar" :disabled />
    </Popover.Trigger>
    <Popover.Portal>
      <Popover.Content
        class="popover day-picker"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @open-auto-focus.prevent
      >
        <Calendar.Root
          v-slot="{ grid: [month], weekDays }"
          locale="en-GB"
          weekday-format="short"
          fixed-weeks
          initial-focus
          :week-starts-on
          :model-value="dateOf(day)"
          :default-placeholder="dateOf(day ?? near)"
          @update:model-value="pick"
        >
          <Calendar.Header class="row">
            <Calendar.Prev as-child>
              <UiButton variant="ghost" :icon="ChevronLeft" label="Previous month" />
            </Calendar.Prev>
            <Calendar.Heading class="grow month" />
            <Calendar.Next as-child>
              <UiButton variant="ghost" :icon="ChevronRight" label="Next month" />
            </Calendar.Next>
          </Calendar.Header>
          <Calendar.Grid>
            <Calendar.GridHead>
              <Calendar.GridRow>
                <Calendar.HeadCell v-for="name in weekDays" :key="name" class="muted small">
                  {{ name.slice(0, 2) }}
                </Calendar.HeadCell>
              </Calendar.GridRow>
            </Calendar.GridHead>
            <Calendar.GridBody>
              <Calendar.GridRow v-for="(week, index) in month.rows" :key="index">
                <Calendar.Cell v-for="date in week" :key="String(date)" :date>
                  <Calendar.CellTrigger class="day" :day="date" :month="month.value" />
                </Calendar.Cell>
              </Calendar.GridRow>
            </Calendar.GridBody>
          </Calendar.Grid>
        </Calendar.Root>
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
</template>

<!-- Not scoped: a portal's content does not carry the scope. -->
<style>
.day-picker {
  padding: var(--space-2);
  text-align: center;
}
.day-picker .month,
.day-picker th {
  font-weight: 600;
}
.day-picker td {
  padding: 0;
}
.day-picker .day {
  width: 30px;
  border-radius: var(--radius);
  line-height: 28px;
  cursor: pointer;
}
.day-picker .day:hover {
  background: var(--accent-soft);
}
.day-picker .day[data-outside-view] {
  color: var(--text-muted);
}
.day-picker .day[data-today] {
  box-shadow: inset 0 0 0 1px var(--border-strong);
}
.day-picker .day[data-selected] {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
</style>
