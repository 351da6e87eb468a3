<script setup lang="ts">
import { computed } from 'vue'
import type { Tool } from '@shared/model/instance'
import { SelectField } from '../ui'

/** A field for each tool that the job holds, and an empty one for the next. */
const { tools } = defineProps<{ tools: Tool[] }>()
const held = defineModel<string[] | undefined>({ required: true })

const slots = computed(() => {
  const ids = held.value ?? []
  return ids.length < tools.length ? [...ids, undefined] : ids
})

const optionsFor = (own: string | undefined): { value: string | undefined; label: string }[] => [
  { value: undefined, label: 'None' },
  ...tools
    .filter(({ id }) => id === own || !held.value?.includes(id))
    .map(({ id }) => ({ value: id, label: id })),
]

function change(index: number, id: string | undefined): void {
  const ids = (held.value ?? []).toSpliced(index, 1, ...(id === undefined ? [] : [id]))
  held.value = ids.length > 0 ? ids : undefined
}
</script>

<template>
  <SelectField
    v-for="(id, index) in slots"
    :key="index"
    :label="index === 0 ? 'Tool' : `Tool ${index + 1}`"
    :options="optionsFor(id)"
    :model-value="id"
    @update:model-value="change(index, $event)"
  />
</template>
