<script setup lang="ts">
import { formatExactly } from '@shared/model/format'
import type { InputProps } from './field'
import ParsedField from './ParsedField.vue'
import { readNumber, type NumberRange } from './typed-values'

const { modelValue, min, max, integer, ...field } = defineProps<
  InputProps & NumberRange & { modelValue: number | null | undefined }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()
</script>

<template>
  <ParsedField
    v-bind="field"
    :model-value="modelValue ?? undefined"
    :format="formatExactly"
    :parse="(text) => readNumber(text, { min, max, integer })"
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
