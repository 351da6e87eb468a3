<script setup lang="ts">
import { InputError } from '@shared/model/input-error'
import { parseTimeOfDay } from '@shared/model/wall-clock'
import { ParsedField } from '../ui'

defineProps<{ label: string; disabled?: boolean }>()
const time = defineModel<string>({ required: true })

/** Also takes `6` and `6.30`. */
function read(text: string): string {
  const written = /^\d\d?$/.test(text) ? `${text}:00` : text.replace('.', ':')
  if (parseTimeOfDay(written) === null) throw new InputError('Enter a time such as 06:00.')
  return written.padStart(5, '0')
}
</script>

<template>
  <ParsedField
    :label
    :disabled
    :model-value="time"
    :format="String"
    :parse="read"
    @update:model-value="time = $event!"
  />
</template>
