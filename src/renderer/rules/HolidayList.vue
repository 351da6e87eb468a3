<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatDay } from '@shared/model/format'
import { formatWallClock, parseWallClock, type WallClock } from '@shared/model/wall-clock'
import { withHours } from '@shared/project/hours-edits'
import { useDataEdits } from '../stores/data-edits'
import { DateField, UiButton } from '../ui'
import RemovableChip from './RemovableChip.vue'

const { holidays } = defineProps<{ holidays: string[] }>()
const { dates, attempt } = useDataEdits()
const typed = ref<WallClock>()

const start = computed(() => parseWallClock(dates.value!.start)!)
const nameOf = (day: string): string => formatDay(parseWallClock(day)!, start.value)

function change(label: string, days: string[]): void {
  attempt(label, (data) => withHours(data, { holidays: days.sort() }))
}

function add(): void {
  if (typed.value === undefined) return
  const [day] = formatWallClock(typed.value).split(' ')
  if (!holidays.includes(day)) change('Add a holiday', [...holidays, day])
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
      <div class="grow"><DateField v-model="typed" label="Holiday" hide-label day-only :near="start" /></div>
      <UiButton type="submit" :icon="Plus">Add</UiButton>
    </form>
    <RemovableChip
      v-for="day in holidays"
      :key="day"
      :text="nameOf(day)"
      :label="`Remove the holiday ${nameOf(day)}`"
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
