<script setup lang="ts">
import { computed } from 'vue'
import { MEASURES, type MeasureName } from '@shared/model/measures'
import { GOALS } from '@shared/project/aim'
import { useProjectStore } from '../stores'
import { NumberField, SelectField, UiButton } from '../ui'
import { canVary, goalLabel } from './shown-measures'

const OPTIONS = GOALS.map((value) => ({ value, label: goalLabel(value) }))

const project = useProjectStore()

const tieBreaks = computed(() => project.objective!.measures.slice(1))
/** One more than are chosen, while a measure is left for it. */
const slots = computed((): (MeasureName | undefined)[] =>
  [...tieBreaks.value, undefined].slice(0, GOALS.length - 1),
)
const hint = computed(() => {
  const decisive = project.objective!.measures.find((name) => canVary(name, project.instance!))
  return decisive && decisive !== project.aim.first
    ? `That is 0 in every plan of this list, so ${MEASURES[decisive].goal} decides.`
    : undefined
})

function optionsAt(place: number): { value: MeasureName | undefined; label: string }[] {
  const taken = project.objective!.measures.slice(0, place + 1)
  return [
    ...OPTIONS.filter(({ value }) => !taken.includes(value)),
    { value: undefined, label: 'Nothing more' },
  ]
}

function choose(place: number, name: MeasureName | undefined): void {
  const rest = name ? [name, ...tieBreaks.value.slice(place + 1).filter((other) => other !== name)] : []
  project.setAim({ tieBreaks: [...tieBreaks.value.slice(0, place), ...rest] })
}
</script>

<template>
  <SelectField
    label="Plan for"
    :options="OPTIONS"
    :hint
    :model-value="project.aim.first"
    @update:model-value="project.setAim({ first: $event })"
  />
  <details>
    <summary>Tie-breaks</summary>
    <div class="stack">
      <SelectField
        v-for="(name, place) in slots"
        :key="place"
        :label="place === 0 ? 'Among equal plans' : `Tie-break ${place + 1}`"
        :options="optionsAt(place)"
        :model-value="name"
        @update:model-value="choose(place, $event)"
      />
      <NumberField
        label="Tolerance"
        unit="%"
        :min="0"
        :max="1000"
        hint="How much of the first measure the tie-breaks may cost."
        :model-value="100 * project.aim.tolerance"
        @update:model-value="project.setAim({ tolerance: $event! / 100 })"
      />
      <UiButton
        v-if="project.aim.tieBreaks || project.aim.tolerance > 0"
        @click="project.setAim({ tieBreaks: null, tolerance: 0 })"
        >Use the usual tie-breaks</UiButton
      >
    </div>
  </details>
</template>

<style scoped>
details {
  padding-bottom: var(--space-3);
  border-bottom: 1px solid var(--border);
}
details[open] summary {
  margin-bottom: var(--space-3);
}
</style>
