<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref } from 'vue'
import { useNoticesStore } from '../stores'
import { EmptyState } from '../ui'
import { isDialogOpen } from './use-host-link'
import { useOpening } from './use-opening'

/** Takes files dropped, and cells or files pasted, anywhere in the window. It lives as long as the page. */
const opening = useOpening()
const notices = useNoticesStore()
const isOver = ref(false)

addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  // Otherwise a browser leaves the page for the file.
  event.preventDefault()
  isOver.value = !isDialogOpen()
})
addEventListener('dragleave', (event) => {
  if (event.relatedTarget === null) isOver.value = false
})
addEventListener('drop', (event) => {
  isOver.value = false
  if (!event.dataTransfer?.files.length) return
  event.preventDefault()
  if (!isDialogOpen()) void opening.dropped([...event.dataTransfer.files])
})
addEventListener('paste', ({ target, clipboardData }) => {
  const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement
  if (!clipboardData || isTyping || isDialogOpen()) return
  // Excel copies a picture of the cells along with their text.
  const text = clipboardData.getData('text/plain')
  if (text.trim().includes('\n')) void opening.pasted(text)
  else if (clipboardData.files.length > 0) void opening.dropped([...clipboardData.files])
  else notices.show('info', 'To paste a job list, copy its rows together with their headers')
})
</script>

<template>
  <div v-if="isOver" class="zone">
    <EmptyState
      :icon="FileUp"
      title="Drop to open"
      text="A job list, in one file or several, or a saved project"
    />
  </div>
</template>

<style scoped>
.zone {
  position: fixed;
  z-index: 50;
  inset: var(--space-3);
  display: flex;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--surface);
  opacity: 0.95;
  pointer-events: none;
}
</style>
