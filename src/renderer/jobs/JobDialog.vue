<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { usesSteps } from '@shared/model/features'
import type { Job } from '@shared/model/instance'
import { addJob, changeJob, freeId } from '@shared/project/edits'
import { useSelectionStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog, UiButton } from '../ui'
import JobFields from './JobFields.vue'
import PinFields from './PinFields.vue'
import { describeProgress } from './progress-words'
import StepFields from './StepFields.vue'

const { job } = defineProps<{ job?: Job }>()
const { stated, dates, apply, formatMoment } = useDataEdits()
const selection = useSelectionStore()

const { jobs, machines, now = 0 } = stated.value
const typed = shallowRef(
  job ?? { id: freeId('J', jobs), weight: 1, release: now, times: machines.map(() => null) },
)
const showsSteps = ref(usesSteps(stated.value) || job?.order !== undefined)
const description = computed(() => {
  if (!job?.progress) return undefined
  const { machine, start } = job.progress
  return `${describeProgress(job)}. It began on ${machine} at ${formatMoment(start)}; correct that under Replan.`
})

function save(): void {
  if (!job) apply(`Add job ${typed.value.id}`, (data) => addJob(data, typed.value))
  else if (typed.value !== job) {
    const renaming = { kind: 'job', from: job.id, to: typed.value.id } as const
    apply(`Edit job ${job.id}`, (data) => changeJob(data, job.id, typed.value), renaming)
  }
  selection.job = typed.value.id
}
</script>

<template>
  <EditDialog :title="job ? `Edit job ${job.id}` : 'Add a job'" :description :width="640" :apply="save">
    <JobFields v-model="typed" :machines :calendar="dates" />
    <StepFields v-if="showsSteps" v-model="typed" />
    <div v-if="!job?.progress" class="field-grid" style="--columns: 3">
      <PinFields :model-value="typed.pin" @update:model-value="typed = { ...typed, pin: $event }" />
    </div>
    <template #extra>
      <UiButton v-if="!showsSteps && jobs.length > 0" variant="ghost" @click="showsSteps = true"
        >After another job…</UiButton
      >
    </template>
  </EditDialog>
</template>
