<script setup lang="ts">
import { ChevronDown, Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatList } from '@shared/model/format'
import type { Calendar, Instance, Interval, Shift } from '@shared/model/instance'
import { MINUTES_PER_DAY } from '@shared/model/wall-clock'
import { ownWeekOf, setOwnWeek, withHours } from '@shared/project/hours-edits'
import { useDataEdits } from '../stores/data-edits'
import { SelectField, UiButton, UiMenu, type MenuItem } from '../ui'
import RemovableChip from './RemovableChip.vue'
import ShiftDialog from './ShiftDialog.vue'
import { ALL_WEEK, DAY_NAMES, hoursOn, PATTERNS } from './week'

const { calendar } = defineProps<{ calendar: Calendar }>()
const { stated, apply, attempt } = useDataEdits()
const isAdding = ref(false)
/** Undefined for the plant's week. */
const chosen = ref<string>()

const ids = computed(() => stated.value.machines.map(({ id }) => id))
const machine = computed(() => ids.value.find((id) => id === chosen.value))
const withOwnWeek = computed(() => ids.value.filter((id) => ownWeekOf(calendar, id)))
const ownWeek = computed(() => (machine.value === undefined ? undefined : ownWeekOf(calendar, machine.value)))
const shifts = computed(() => ownWeek.value ?? calendar.shifts)

const owners = computed(() => [
  { value: undefined, label: 'The plant' },
  ...ids.value.map((id) => ({
    value: id,
    label: withOwnWeek.value.includes(id) ? `${id} (has its own)` : id,
  })),
])
const hasChoice = computed(() => ids.value.length > 1 || withOwnWeek.value.length > 0)
const note = computed(() => {
  if (ownWeek.value) return `${machine.value} has a week of its own.`
  if (machine.value !== undefined)
    return `${machine.value} works the plant's week. A change gives it its own.`
  if (withOwnWeek.value.length > 0) return `For all machines but ${formatList(withOwnWeek.value)}.`
  return 'Jobs pause outside these hours. Delays count working minutes.'
})
const patterns = computed((): MenuItem[] => {
  const item = (label: string, change: (data: Instance) => Instance): MenuItem => ({
    label,
    action: () => attempt('Change the working hours', change),
  })
  return [
    ...PATTERNS.map((pattern) => item(pattern.label, (data) => withWeek(data, pattern.shifts))),
    ...(ownWeek.value
      ? [item("The plant's week", (data) => setOwnWeek(data, machine.value!, undefined))]
      : []),
  ]
})

function withWeek(data: Instance, week: Shift[] | undefined): Instance {
  return machine.value === undefined
    ? withHours(data, { shifts: week })
    : setOwnWeek(data, machine.value, week ?? ALL_WEEK)
}

function shiftsOn(day: number): Shift[] {
  return (shifts.value ?? [])
    .filter((shift) => shift.day === day)
    .sort((a, b) => a.from.localeCompare(b.from, 'en', { numeric: true }))
}

function add(added: Shift[]): void {
  apply('Add a shift', (data) => withWeek(data, [...(shifts.value ?? []), ...added]))
}

function remove(shift: Shift): void {
  attempt('Remove a shift', (data) =>
    withWeek(
      data,
      shifts.value?.filter((other) => other !== shift),
    ),
  )
}

function placeOf({ from, to }: Interval): Record<string, string> {
  return { left: `${(100 * from) / MINUTES_PER_DAY}%`, width: `${(100 * (to - from)) / MINUTES_PER_DAY}%` }
}
</script>

<template>
  <section class="stack">
    <div class="row">
      <h2>The week{{ hasChoice ? ' of' : '' }}</h2>
      <div class="owner">
        <SelectField v-if="hasChoice" v-model="chosen" label="Week of" hide-label :options="owners" />
      </div>
      <div class="grow" />
      <UiMenu :items="patterns"
        ><UiButton>Use a pattern <ChevronDown :size="14" aria-hidden="true" /></UiButton
      ></UiMenu>
      <UiButton :icon="Plus" @click="isAdding = true">Add shift</UiButton>
    </div>
    <p class="muted">{{ note }}</p>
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
    <ShiftDialog
      v-if="isAdding"
      :title="machine ? `Add a shift for ${machine}` : 'Add a shift'"
      :add
      @close="isAdding = false"
    />
  </section>
</template>

<style scoped>
.owner {
  max-width: 240px;
}
h2 {
  white-space: nowrap;
}
.day {
  width: 110px;
}
.scale {
  width: 36%;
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
