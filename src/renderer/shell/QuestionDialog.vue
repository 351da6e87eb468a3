<script setup lang="ts">
import { useQuestionStore } from '../stores/question'
import { UiButton, UiDialog } from '../ui'

const question = useQuestionStore()
</script>

<template>
  <UiDialog
    v-if="question.current"
    open
    :title="question.current.title"
    :description="question.current.text"
    @update:open="question.answer(null)"
  >
    <ul v-if="question.current.details">
      <li v-for="line in question.current.details" :key="line">{{ line }}</li>
    </ul>
    <template #footer>
      <UiButton
        v-for="({ value, label, destructive }, index) in question.current.answers"
        :key="value"
        :variant="index === 0 ? 'primary' : destructive ? 'danger' : 'secondary'"
        @click="question.answer(value)"
      >
        {{ label }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
