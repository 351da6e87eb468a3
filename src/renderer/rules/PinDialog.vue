<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { InputError } from '@shared/model/input-error'
import type { Job, Pin } from '@shared/model/instance'
import { changeJob } from '@shared/project/edits'
import PinFields from '../jobs/PinFields.vue'
import { useSelectionStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog, TextField } from '../ui'

const { job } = defineProps<{ job?: Job }>()
const { stated, apply } = useDataEdits()
const selection = useSelectionStore()

const id = ref(job?.id ?? selection.job ?? '')
const pin = shallowRef<Pin | undefined>(job?.pin ?? { machine: stated.value.machines[0].id })

function save(): void {
  if (!stated.value.jobs.some((other) => other.id === id.value))
    throw new InputError(`There is no job ${id.value}.`)
  apply(`Pin job ${id.value}`, (data) => changeJob(data, id.value, { pin: pin.value }))
  selection.job = id.value
}
</script>

<template>
  <EditDialog
    :title="job ? 'Edit a pin' : 'Add a pin'"
    description="Without a start, the job is held to the machine alone."
    :apply="save"
  >
    <TextField v-model="id" label="Job" :disabled="!!job" />
    <div class="field-grid"><PinFields v-model="pin" /></div>
  </EditDialog>
</template>
