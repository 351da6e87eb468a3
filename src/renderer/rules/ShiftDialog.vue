<script setup lang="ts">
import { ref } from 'vue'
import { InputError } from '@shared/model/input-error'
import { parseTimeOfDay } from '@shared/model/wall-clock'
import { useDataEdits } from '../stores/data-edits'
import { CheckField, EditDialog, ParsedField } from '../ui'
import { DAY_NAMES, WEEKDAYS, withHours } from './week'

const { apply } = useDataEdits()
const isChosen = ref(DAY_NAMES.map((_, index) => WEEKDAYS.includes(index + 1)))
const from = ref('06:00')
const to = ref('14:00')

function readTime(text: string): string {
  if (parseTimeOfDay(text) === null) throw new InputError('Enter a time such as 06:00.')
  return text.padStart(5, '0')
}

function save(): void {
  const added = isChosen.value.flatMap((chosen, index) =>
    chosen ? { day: index + 1, from: from.value, to: to.value } : [],
  )
  if (added.length === 0) throw new InputError('Choose at least one day.')
  apply('Add a shift', (data) => withHours(data, { shifts: [...(data.calendar?.shifts ?? []), ...added] }))
}
</script>

<template>
  <EditDialog
    title="Add a shift"
    description="A shift that ends before it begins runs on into the next day."
    :apply="save"
  >
    <div class="field-grid">
      <ParsedField v-model="from" label="From" :format="String" :parse="readTime" />
      <ParsedField v-model="to" label="To" :format="String" :parse="readTime" />
    </div>
    <fieldset class="field-grid" style="--columns: 4" aria-label="Days on which it begins">
      <CheckField v-for="(name, index) in DAY_NAMES" :key="name" v-model="isChosen[index]" :label="name" />
    </fieldset>
  </EditDialog>
</template>
