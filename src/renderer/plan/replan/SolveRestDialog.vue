<script setup lang="ts">
import { ref } from 'vue'
import { UiButton, UiDialog } from '../../ui'
import { useDeskStore } from '../desk-store'
import CalmFields from './CalmFields.vue'

const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()
const frozenHours = ref<number>()

function submit(): void {
  void desk.searchAfter(frozenHours.value)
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
    <CalmFields v-model:frozen-hours="frozenHours" />
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Solve</UiButton>
    </template>
  </UiDialog>
</template>
