<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ref } from 'vue'
import { formatWallClock, MINUTES_PER_DAY, parseWallClock, weekdayOf } from '@shared/model/wall-clock'
import { useDataEdits } from '../stores/data-edits'
import { ParsedField, UiButton } from '../ui'
import RemovableChip from './RemovableChip.vue'
import { DAY_NAMES, withHours } from './week'

const { holidays } = defineProps<{ holidays: string[] }>()
const { attempt } = useDataEdits()
const typed = ref<string>()

function readDay(text: string): string {
  const time = parseWallClock(text)
  if (time === null) throw new Error('Enter a day such as 2027-03-29.')
  return formatWallClock(time).split(' ')[0]
}

function withWeekday(day: string): string {
  return `${day}, ${DAY_NAMES[weekdayOf(Math.floor(parseWallClock(day)! / MINUTES_PER_DAY)) - 1]}`
}

function change(label: string, days: string[]): void {
  attempt(label, (data) => withHours(data, { holidays: days.sort() }))
}

function add(): void {
  if (typed.value && !holidays.includes(typed.value)) change('Add a holiday', [...holidays, typed.value])
  typed.value = undefined
}
</script>

<template>
  <section class="stack">
    <div>
      <h2>Holidays</h2>
      <p class="muted">No shift starts on these days.</p>
    </div>
    <form class="row" @submit.prevent="add">
      <ParsedField
        v-model="typed"
        class="grow"
        label="Holiday"
        hide-label
        optional
        placeholder="YYYY-MM-DD"
        :format="String"
        :parse="readDay"
      />
      <UiButton type="submit" :icon="Plus">Add</UiButton>
    </form>
    <RemovableChip
      v-for="day in holidays"
      :key="day"
      :text="withWeekday(day)"
      :label="`Remove the holiday ${day}`"
      @remove="
        change(
          'Remove a holiday',
          holidays.filter((other) => other !== day),
        )
      "
    />
  </section>
</template>

<style scoped>
form.row {
  align-items: flex-start;
}
</style>
