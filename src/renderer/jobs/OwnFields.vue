<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '@shared/model/instance'
import { familyColumn, ownColumns, withOwnValue } from '@shared/model/own-columns'
import { useDataEdits } from '../stores/data-edits'
import { NumberField, TextField } from '../ui'

const MOST_SUGGESTED = 200

/** A field for each of the list's own columns, but for the one that the family's field stands for. */
const extra = defineModel<Job['extra']>({ required: true })
const { stated } = useDataEdits()

const ofFamily = computed(() => familyColumn(stated.value))
const fields = computed(() =>
  ownColumns(stated.value)
    .filter((header) => header !== ofFamily.value)
    .map((header) => {
      const values = [...new Set(stated.value.jobs.flatMap((job) => job.extra?.[header] ?? []))]
      const isNumeric = values.every((value) => typeof value === 'number')
      return { header, isNumeric, suggestions: values.slice(0, MOST_SUGGESTED).map(String).sort() }
    }),
)

function numberIn(header: string): number | undefined {
  const value = extra.value?.[header]
  return typeof value === 'number' ? value : undefined
}

function change(header: string, value: string | number | undefined): void {
  extra.value = withOwnValue(extra.value, header, value)
}
</script>

<template>
  <template v-for="{ header, isNumeric, suggestions } in fields" :key="header">
    <NumberField
      v-if="isNumeric"
      :label="header"
      optional
      :model-value="numberIn(header)"
      @update:model-value="change(header, $event)"
    />
    <TextField
      v-else
      :label="header"
      optional
      :suggestions
      :model-value="extra?.[header]?.toString()"
      @update:model-value="change(header, $event)"
    />
  </template>
</template>
