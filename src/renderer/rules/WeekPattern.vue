<script setup lang="ts">
import { ChevronDown, Plus } from '@lucide/vue'
import { ref } from 'vue'
import type { Interval, Shift } from '@shared/model/instance'
import { MINUTES_PER_DAY } from '@shared/model/wall-clock'
import { useDataEdits } from '../stores/data-edits'
import { UiButton, UiMenu } from '../ui'
import RemovableChip from './RemovableChip.vue'
import ShiftDialog from './ShiftDialog.vue'
import { DAY_NAMES, hoursOn, PATTERNS, withHours } from './week'

const { shifts } = defineProps<{ shifts: Shift[] | undefined }>()
const { attempt } = useDataEdits()
const isAdding = ref(false)

const patterns = PATTERNS.map(({ label, ...hours }) => ({
  label,
  action: () => attempt('Change the working hours', (data) => withHours(data, hours)),
}))

function shiftsOn(day: number): Shift[] {
  return (shifts ?? [])
    .filter((shift) => shift.day === day)
    .sort((a, b) => a.from.localeCompare(b.from, 'en', { numeric: true }))
}

function remove(shift: Shift): void {
  attempt('Remove a shift', (data) => withHours(data, { shifts: shifts?.filter((other) => other !== shift) }))
}

function placeOf({ from, to }: Interval): Record<string, string> {
  return { left: `${(100 * from) / MINUTES_PER_DAY}%`, width: `${(100 * (to - from)) / MINUTES_PER_DAY}%` }
}
</script>

<template>
  <section class="stack">
    <div class="row">
      <div class="grow">
        <h2>The week</h2>
        <p class="muted">Jobs pause outside these hours. Periods and delays count working minutes.</p>
      </div>
      <UiMenu :items="patterns"
        ><UiButton>Use a pattern <ChevronDown :size="14" aria-hidden="true" /></UiButton
      ></UiMenu>
      <UiButton :icon="Plus" @click="isAdding = true">Add shift</UiButton>
    </div>
    <table class="table">
      <thead>
        <tr>
          <th scope="col" class="day">Day</th>
          <th scope="col">Shifts</th>
          <th scope="col" class="scale">
            <div class="row">
              <span v-for="time in ['00:00', '06:00', '12:00', '18:00']" :key="time" class="grow">{{
                time
              }}</span>
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(name, index) in DAY_NAMES" :key="name">
          <th scope="row">{{ name }}</th>
          <td>
            <div class="chips row">
              <RemovableChip
                v-for="(shift, place) in shiftsOn(index + 1)"
                :key="place"
                :text="`${shift.from}–${shift.to}`"
                :label="`Remove the shift of ${name} from ${shift.from}`"
                @remove="remove(shift)"
              />
              <span v-if="shiftsOn(index + 1).length === 0" class="muted">{{
                shifts ? 'None' : 'Around the clock'
              }}</span>
            </div>
          </td>
          <td>
            <div class="track">
              <i v-for="(span, place) in hoursOn(index + 1, shifts)" :key="place" :style="placeOf(span)" />
            </div>
          </td>
        </tr>
      </tbody>
    </table>
    <ShiftDialog v-if="isAdding" @close="isAdding = false" />
  </section>
</template>

<style scoped>
.day {
  width: 110px;
}
.scale {
  width: 42%;
}
.scale .row {
  gap: 0;
}
.chips {
  flex-wrap: wrap;
  min-height: 36px;
}
.track {
  position: relative;
  height: 18px;
  background: linear-gradient(to right, var(--border-strong) 1px, var(--surface-muted) 1px) 0 / 25%;
}
.track i {
  position: absolute;
  height: 100%;
  border-right: 1px solid var(--surface);
  background: var(--series-1);
}
</style>
