<script setup lang="ts" generic="T">
import { nextTick } from 'vue'
import type { FieldProps } from './field'
import FieldFrame from './FieldFrame.vue'

const { modelValue, options } = defineProps<
  FieldProps & { modelValue: T; options: readonly { value: T; label: string; disabled?: boolean }[] }
>()
const emit = defineEmits<{ 'update:modelValue': [value: T] }>()

async function choose(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  emit('update:modelValue', options[select.selectedIndex].value)
  // The owner may have refused the choice.
  await nextTick()
  select.selectedIndex = options.findIndex(({ value }) => value === modelValue)
}
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :unit :hint :disabled>
    <select v-bind="control" class="control" @change="choose">
      <option
        v-for="(option, index) in options"
        :key="index"
        :value="String(option.value)"
        :selected="option.value === modelValue"
        :disabled="option.disabled"
      >
        {{ option.label }}
      </option>
    </select>
  </FieldFrame>
</template>
