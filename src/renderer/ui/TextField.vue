<script setup lang="ts">
import type { InputProps } from './field'
import ParsedField from './ParsedField.vue'

const props = defineProps<InputProps & { modelValue: string | undefined }>()
const emit = defineEmits<{ 'update:modelValue': [value: string | undefined] }>()
</script>

<template>
  <ParsedField
    v-bind="props"
    :format="String"
    :parse="String"
    @update:model-value="emit('update:modelValue', $event)"
  />
</template>
