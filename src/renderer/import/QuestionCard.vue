<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Problem } from '@shared/import/findings'
import type { Preview } from '@shared/import/preview/preview'
import { UiButton } from '../ui'
import OptionField from './OptionField.vue'
import { useCorrections } from './use-corrections'

/** Shows one question at a time, since an answer often settles or changes the next. */
const { questions } = defineProps<{ questions: Problem[]; values: Preview['values'] }>()
const emit = defineEmits<{ show: [problem: Problem] }>()
const { answer } = useCorrections()
const card = useTemplateRef('card')

const skipped = ref(0)
const place = computed(() => skipped.value % questions.length)
const question = computed(() => questions[place.value])

watch(
  () => question.value.message,
  // After the dialog has placed its own focus. The card takes it, so that a second Enter answers nothing unread.
  () =>
    setTimeout(() => {
      if (!card.value) return
      emit('show', question.value)
      if (!document.activeElement?.matches('table :is(input, select)')) card.value.focus()
    }),
  { immediate: true },
)
</script>

<template>
  <section ref="card" class="question card" tabindex="-1" aria-label="Question" aria-live="polite">
    <div class="row">
      <h3 class="badge tone-warning">
        {{ questions.length > 1 ? `Question ${place + 1} of ${questions.length}` : 'Question' }}
      </h3>
      <p class="grow">{{ question.message }}</p>
      <UiButton v-if="questions.length > 1" variant="ghost" :icon="ChevronRight" @click="skipped = place + 1">
        Later
      </UiButton>
    </div>
    <div class="answers row">
      <OptionField v-if="question.asks" class="asked" :option="question.asks" :values />
      <UiButton v-for="choice in question.choices" :key="choice.label" @click="answer(choice)">
        {{ choice.label }}
      </UiButton>
    </div>
  </section>
</template>

<style scoped>
.question {
  display: grid;
  align-content: start;
  gap: var(--space-2);
  padding: var(--space-3);
  outline: none;
  overflow-wrap: anywhere;
}
p {
  font-weight: 600;
}
h3 {
  flex: none;
}
.answers {
  flex-wrap: wrap;
  align-items: end;
}
.answers > button {
  height: auto;
  min-height: var(--control-height);
  max-width: 100%;
  white-space: normal;
}
.asked {
  width: 220px;
}
</style>
