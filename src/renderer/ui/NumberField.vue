<script setup lang="ts">
import type { InputProps } from './field'
import ParsedField from './ParsedField.vue'
import { readNumber, writeNumber, type NumberRange } from './typed-values'

const { modelValue, min, max, integer, ...field } = defineProps<
  InputProps & NumberRange & { modelValue: number | null | undefined }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()
</script>

<template>
  <ParsedField
    v-bind="field"
    :model-value="modelValue ?? undefined"
    :format="writeNumber"
    :parse="(text) => readNumber(text, { min, max, integer })"
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
