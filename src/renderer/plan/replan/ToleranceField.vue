<script setup lang="ts">
import { useProjectStore } from '../../stores'
import { NumberField } from '../../ui'

/** What a calm search may give up for moving fewer jobs. It is kept with the project. */
defineProps<{ hideLabel?: boolean; hint?: string }>()
const project = useProjectStore()
</script>

<template>
  <NumberField
    label="Tolerance"
    unit="%"
    title="The plan may cost this much more than the best one found, if fewer jobs then move."
    :hide-label
    :hint
    :min="0"
    :model-value="100 * project.aim.calmTolerance"
    @update:model-value="project.setAim({ calmTolerance: ($event ?? 0) / 100 })"
  />
</template>
