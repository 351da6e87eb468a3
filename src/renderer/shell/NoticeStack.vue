<script setup lang="ts">
import { X } from '@lucide/vue'
import { watch } from 'vue'
import { ENDING_TITLES } from '../solve/run-words'
import { useNavigationStore, useNoticesStore, useRunStore } from '../stores'
import { UiButton, UiNotice } from '../ui'

const notices = useNoticesStore()
const run = useRunStore()
const navigation = useNavigationStore()

// The Solve view tells of a failed run in its own place.
watch(
  () => run.outcome,
  (outcome) => {
    if (outcome?.error && navigation.view !== 'solve')
      notices.show('danger', ENDING_TITLES[outcome.ending], [outcome.error])
  },
)
</script>

<template>
  <section class="notices stack" aria-label="Messages" aria-live="polite">
    <UiNotice
      v-for="{ id, tone, title, details } in notices.all"
      :key="id"
      class="raised"
      :tone
      :title
      :details
    >
      <template #actions>
        <UiButton variant="ghost" :icon="X" label="Dismiss" @click="notices.dismiss(id)" />
      </template>
    </UiNotice>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 40;
  /* In the middle, where no dialog has a button. */
  bottom: var(--space-5);
  left: calc(50% - 210px);
  width: 420px;
  pointer-events: auto;
}
.raised {
  max-height: 30vh;
  overflow: hidden auto;
  box-shadow: var(--shadow);
}
</style>
