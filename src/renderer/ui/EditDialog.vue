<script setup lang="ts">
import { ref } from 'vue'
import { problemsOf } from '../stores/notices'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'
import UiNotice from './UiNotice.vue'

/** Open for as long as it is mounted. When `apply` throws, it shows why and keeps what was typed. */
const { apply } = defineProps<{ title: string; description?: string; width?: number; apply: () => void }>()
const emit = defineEmits<{ close: [] }>()
const problems = ref<string[]>([])

function submit(): void {
  try {
    apply()
    emit('close')
  } catch (error) {
    problems.value = problemsOf(error)
  }
}
</script>

<template>
  <UiDialog open :title :description :width @submit="submit" @update:open="emit('close')">
    <slot />
    <template #footer>
      <div class="stack grow">
        <UiNotice
          v-if="problems.length > 0"
          tone="danger"
          title="The change was refused"
          :details="problems"
        />
        <div class="row">
          <div class="grow"><slot name="extra" /></div>
          <UiButton @click="emit('close')">Cancel</UiButton>
          <UiButton type="submit" variant="primary">Apply</UiButton>
        </div>
      </div>
    </template>
  </UiDialog>
</template>
