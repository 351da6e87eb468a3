<script setup lang="ts">
import { ref } from 'vue'
import { freeze } from '@shared/desk/freeze'
import { useProjectStore } from '../../stores'
import { UiButton, UiDialog } from '../../ui'
import { useDeskStore } from '../desk-store'
import CalmFields from './CalmFields.vue'
import { presentMoment } from './present-moment'

const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()
const project = useProjectStore()
const frozenHours = ref<number>()

function submit(): void {
  const [instance, { plan, finish }] = [project.instance!, desk.schedule!]
  const until = frozenHours.value && presentMoment(instance, finish) + 60 * frozenHours.value
  void desk.search({ frozen: until ? freeze(instance, plan, until).instance : undefined })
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
