<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Job } from '@shared/model/instance'
import { addJob, changeJob, freeId } from '@shared/project/edits'
import { useSelectionStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog } from '../ui'
import JobFields from './JobFields.vue'
import PinFields from './PinFields.vue'

const { job } = defineProps<{ job?: Job }>()
const { stated, dates, apply } = useDataEdits()
const selection = useSelectionStore()

const { jobs, machines, now = 0 } = stated.value
const draft = shallowRef(
  job ?? { id: freeId('J', jobs), weight: 1, release: now, times: machines.map(() => null) },
)

function save(): void {
  if (!job) apply(`Add job ${draft.value.id}`, (data) => addJob(data, draft.value))
  else if (draft.value !== job) apply(`Edit job ${job.id}`, (data) => changeJob(data, job.id, draft.value))
  selection.job = draft.value.id
}
</script>

<template>
  <EditDialog :title="job ? `Edit job ${job.id}` : 'Add a job'" :width="600" :apply="save">
    <JobFields v-model="draft" :machines :calendar="dates" />
    <div class="field-grid" style="--columns: 3">
      <PinFields :model-value="draft.pin" @update:model-value="draft = { ...draft, pin: $event }" />
    </div>
  </EditDialog>
</template>
