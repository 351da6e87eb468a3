<script setup lang="ts">
import { CalendarClock } from '@lucide/vue'
import StartField from '../jobs/StartField.vue'
import { useDataEdits } from '../stores/data-edits'
import { EmptyState } from '../ui'
import DatedHoursList from './DatedHoursList.vue'
import HolidayList from './HolidayList.vue'
import WeekPattern from './WeekPattern.vue'

const { stated } = useDataEdits()
</script>

<template>
  <div v-if="stated.calendar" class="hours grow">
    <WeekPattern class="padded" :calendar="stated.calendar" />
    <div class="dates padded stack">
      <DatedHoursList />
      <HolidayList :holidays="stated.calendar.holidays ?? []" />
    </div>
  </div>
  <EmptyState
    v-else
    :icon="CalendarClock"
    title="This plan counts in minutes"
    text="Give it a start, and it speaks in dates and can have shifts and holidays."
  >
    <StartField />
  </EmptyState>
</template>

<style scoped>
.hours {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 330px;
  overflow: auto;
}
.dates {
  gap: var(--space-5);
  border-left: 1px solid var(--border);
}
</style>
