<script setup lang="ts">
import type { DueRounding } from '@shared/study/generator'
import { SelectField } from '../ui'

const OPTIONS: { value: DueRounding; label: string }[] = [
  { value: 'floor', label: "Rounded down, as the paper's results suggest" },
  { value: 'ceil', label: 'Rounded up, as its Table 1 prints' },
]

defineProps<{ disabled?: boolean }>()
const rounding = defineModel<DueRounding>({ required: true })
</script>

<template>
  <SelectField v-model="rounding" label="Due dates" :options="OPTIONS" :disabled />
</template>
