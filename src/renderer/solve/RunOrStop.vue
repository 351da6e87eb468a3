<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { UiButton } from '../ui'

/** One button for both, so that it keeps the keyboard's focus. It runs by submitting its form. */
const { isRunning } = defineProps<{ isRunning: boolean; text: string }>()
const emit = defineEmits<{ stop: [] }>()

function stopIfRunning(click: Event): void {
  if (!isRunning) return
  click.preventDefault()
  emit('stop')
}
</script>

<template>
  <UiButton
    type="submit"
    :variant="isRunning ? 'danger' : 'primary'"
    :icon="isRunning ? Square : Play"
    @click="stopIfRunning"
  >
    {{ isRunning ? 'Stop' : text }}
  </UiButton>
</template>
