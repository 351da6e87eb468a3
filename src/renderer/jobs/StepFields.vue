<script setup lang="ts">
import { computed } from 'vue'
import type { Job, Predecessor } from '@shared/model/instance'
import { nameFinder } from '@shared/model/names'
import { withoutEmpty } from '@shared/model/without-empty'
import { useDataEdits } from '../stores/data-edits'
import { NumberField, ParsedField, TextField } from '../ui'

const MOST_SUGGESTED = 200

/** The job's order, a row for each step that it follows, and an empty row for the next. */
const job = defineModel<Job>({ required: true })
const { stated } = useDataEdits()

const links = computed((): (Predecessor | undefined)[] => [...(job.value.after ?? []), undefined])
const others = computed(() => stated.value.jobs.filter(({ id }) => id !== job.value.id))
const suggestions = computed(() => {
  const siblings = others.value.filter(({ order }) => order !== undefined && order === job.value.order)
  return (siblings.length > 0 ? siblings : others.value).slice(0, MOST_SUGGESTED).map(({ id }) => id)
})

function readStep(typed: string): string {
  const id = nameFinder(others.value.map((other) => other.id))(typed)
  if (id === undefined) throw new Error(`There is no other job “${typed}”.`)
  return id
}

function change(index: number, link: Predecessor | undefined): void {
  const after = (job.value.after ?? []).toSpliced(index, 1, ...(link ? [withoutEmpty(link)] : []))
  job.value = { ...job.value, after: after.length > 0 ? after : undefined }
}
</script>

<template>
  <fieldset>
    <legend>
      <b>Steps.</b> <span class="muted">It starts once these have ended and their waits have passed.</span>
    </legend>
    <div class="field-grid" style="--columns: 3">
      <TextField
        label="Order"
        optional
        :model-value="job.order"
        @update:model-value="job = { ...job, order: $event }"
      />
      <template v-for="(link, index) in links" :key="index">
        <ParsedField
          class="step"
          :label="index === 0 ? 'After' : 'Also after'"
          optional
          :suggestions
          :format="String"
          :parse="readStep"
          :model-value="link?.job"
          @update:model-value="change(index, $event === undefined ? undefined : { ...link, job: $event })"
        />
        <NumberField
          v-if="link"
          label="Wait"
          unit="min"
          optional
          :min="0"
          :model-value="link.wait"
          @update:model-value="change(index, { ...link, wait: $event })"
        />
      </template>
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  padding: var(--space-1) 0 var(--space-2);
}
.step {
  grid-column: 2;
}
</style>
