<script setup lang="ts">
import { reactive } from 'vue'
import type { Changeover } from '@shared/model/instance'
import { setChangeover } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog, NumberField, SelectField, TextField } from '../ui'

const { changeover, families } = defineProps<{ changeover?: Changeover; families: string[] }>()
const { stated, apply } = useDataEdits()

const draft = reactive({ from: families[0] ?? '', to: families[1] ?? '', minutes: 15, ...changeover })
const title = changeover ? 'Edit a changeover' : 'Add a changeover'
const familyOptions = families.map((family) => ({ value: family, label: family }))
const machines = [
  { value: undefined, label: 'All machines' },
  ...stated.value.machines.map(({ id }) => ({ value: id, label: id })),
]

function save(): void {
  apply(title, (data) =>
    setChangeover(changeover ? setChangeover(data, changeover, undefined) : data, draft, draft.minutes),
  )
}
</script>

<template>
  <EditDialog :title :apply="save">
    <div class="field-grid">
      <template v-if="families.length > 1">
        <SelectField v-model="draft.from" label="From family" :options="familyOptions" />
        <SelectField v-model="draft.to" label="To family" :options="familyOptions" />
      </template>
      <template v-else>
        <TextField v-model="draft.from" label="From family" />
        <TextField v-model="draft.to" label="To family" />
      </template>
      <NumberField v-model="draft.minutes" label="Time" unit="min" :min="0" />
      <SelectField v-model="draft.machine" label="Machine" :options="machines" />
    </div>
  </EditDialog>
</template>
