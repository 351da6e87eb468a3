<script setup lang="ts">
import { ref } from 'vue'
import type { Machine } from '@shared/model/instance'
import { addMachine, changeMachine, freeId } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { CheckField, EditDialog, MomentField, NumberField, SelectField, TextField } from '../ui'
import FamilyField from './FamilyField.vue'

const { machine } = defineProps<{ machine?: Machine }>()
const { stated, dates, apply } = useDataEdits()

const { machines } = stated.value
const id = ref(machine?.id ?? freeId('M', machines))
const availableAt = ref(machine?.availableAt)
const initialFamily = ref(machine?.initialFamily)
const isServed = ref(machine?.agv !== false)
const like = ref<string | undefined>(machines[0].id)
const speed = ref(1)
const models = [
  ...machines.map((other) => ({ value: other.id, label: other.id })),
  { value: undefined, label: 'None: enter them by job' },
]

function save(): void {
  const typed = {
    id: id.value,
    availableAt: availableAt.value,
    initialFamily: initialFamily.value,
    agv: isServed.value ? undefined : false,
  }
  if (machine) {
    const renaming = { kind: 'machine', from: machine.id, to: typed.id } as const
    apply(`Edit machine ${machine.id}`, (data) => changeMachine(data, machine.id, typed), renaming)
  } else apply(`Add machine ${typed.id}`, (data) => addMachine(data, typed, like.value, speed.value))
}
</script>

<template>
  <EditDialog :title="machine ? `Edit machine ${machine.id}` : 'Add a machine'" :apply="save">
    <TextField v-model="id" label="Machine" />
    <div class="field-grid">
      <MomentField
        v-model="availableAt"
        label="Available from"
        optional
        :calendar="dates"
        hint="Empty: from the plan's start."
      />
      <FamilyField v-model="initialFamily" label="Set up for" hint="The family before its first job." />
      <template v-if="!machine">
        <SelectField v-model="like" label="Take the times of" :options="models" />
        <NumberField
          v-model="speed"
          label="Speed"
          :min="0.01"
          :disabled="like === undefined"
          hint="2 is twice as fast."
        />
      </template>
    </div>
    <CheckField v-if="stated.periodLength !== undefined" v-model="isServed" label="The AGV brings its jobs" />
  </EditDialog>
</template>
