<script setup lang="ts">
import { X } from '@lucide/vue'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import UiButton from './UiButton.vue'

/** The body and the footer are one form: Enter, or a button of type `submit`, emits `submit`. */
const { width = 480 } = defineProps<{ title: string; description?: string; width?: number }>()
const emit = defineEmits<{ submit: [] }>()
const open = defineModel<boolean>('open', { required: true })
</script>

<template>
  <DialogRoot v-model:open="open">
    <!-- Mounted on opening, so that the dialog opened last lies on top. -->
    <DialogPortal v-if="open">
      <DialogOverlay class="dialog-overlay" />
      <DialogContent class="dialog" :style="{ width: `${width}px` }" @interact-outside.prevent>
        <div class="dialog-head">
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </div>
        <form class="dialog-form" @submit.prevent="emit('submit')">
          <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
          <div v-if="$slots.footer" class="dialog-foot row"><slot name="footer" /></div>
        </form>
        <DialogClose as-child>
          <UiButton class="dialog-close" variant="ghost" :icon="X" label="Close" />
        </DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- Not scoped: a portal's content does not carry the scope. -->
<style>
.dialog-overlay {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: var(--overlay);
}
.dialog {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 32px);
  height: fit-content;
  max-height: calc(100vh - 32px);
  margin: auto;
  border-radius: var(--radius-large);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}
.dialog-head {
  display: grid;
  gap: 2px;
  padding: var(--space-4) 56px var(--space-3) 20px;
  overflow-wrap: anywhere;
}
.dialog-form {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.dialog-body {
  position: relative;
  min-height: 0;
  padding: var(--space-1) 20px 20px;
  overflow: auto;
}
.dialog-foot {
  justify-content: flex-end;
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
