<script setup lang="ts">
import { UiButton, UiDialog } from '../../ui'
import { useDeskStore } from '../desk-store'
import ToleranceField from './ToleranceField.vue'

const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()

function submit(): void {
  void desk.search()
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    title="Solve the rest"
    description="The pinned jobs stay. Of the others, as few as possible move."
    @update:open="emit('close')"
    @submit="submit"
  >
    <ToleranceField
      hint="The plan may cost this much more than the best one found, if fewer jobs then move."
    />
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Solve</UiButton>
    </template>
  </UiDialog>
</template>
