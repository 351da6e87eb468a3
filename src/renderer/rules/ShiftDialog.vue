<script setup lang="ts">
import { ref } from 'vue'
import { InputError } from '@shared/model/input-error'
import type { Shift } from '@shared/model/instance'
import { CheckField, EditDialog } from '../ui'
import TimeOfDayField from './TimeOfDayField.vue'
import { DAY_NAMES, WEEKDAYS } from './week'

/** `add` throws when the shifts are refused. */
const { add } = defineProps<{ title: string; add: (shifts: Shift[]) => void }>()
const isChosen = ref(DAY_NAMES.map((_, index) => WEEKDAYS.includes(index + 1)))
const from = ref('06:00')
const to = ref('14:00')

function save(): void {
  const added = isChosen.value.flatMap((chosen, index) =>
    chosen ? { day: index + 1, from: from.value, to: to.value } : [],
  )
  if (added.length === 0) throw new InputError('Choose at least one day.')
  add(added)
}
</script>

<template>
  <EditDialog
    :title
    description="A shift that ends before it begins runs on into the next day."
    :apply="save"
  >
    <div class="field-grid">
      <TimeOfDayField v-model="from" label="From" />
      <TimeOfDayField v-model="to" label="To" />
    </div>
    <fieldset class="field-grid" style="--columns: 4" aria-label="Days on which it begins">
      <CheckField v-for="(name, index) in DAY_NAMES" :key="name" v-model="isChosen[index]" :label="name" />
    </fieldset>
  </EditDialog>
</template>
