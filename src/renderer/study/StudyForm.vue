<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { ref } from 'vue'
import { FULL_DESIGN, LARGEST_SEED, QUICK_DESIGN } from '@shared/study/design'
import { NumberField, SelectField, UiButton } from '../ui'
import DueRoundingField from './DueRoundingField.vue'
import GenerateDialog from './GenerateDialog.vue'
import RunOrStop from '../solve/RunOrStop.vue'
import { useStudyStore } from './study-store'

const DESIGNS = [
  { value: QUICK_DESIGN, label: 'Quick: 27 instances, in seconds' },
  { value: FULL_DESIGN, label: "The paper's: 135 instances, in minutes" },
]

const store = useStudyStore()
const isGenerating = ref(false)
</script>

<template>
  <form class="form card padded" @submit.prevent="store.start">
    <SelectField
      label="Design"
      :options="DESIGNS"
      :model-value="store.setup.design"
      :disabled="store.isRunning"
      @update:model-value="store.configure({ design: $event })"
    />
    <DueRoundingField
      :model-value="store.setup.dueRounding"
      :disabled="store.isRunning"
      @update:model-value="store.configure({ dueRounding: $event })"
    />
    <NumberField
      label="Seed"
      integer
      :min="0"
      :max="LARGEST_SEED"
      :model-value="store.setup.seed"
      :disabled="store.isRunning"
      @update:model-value="store.configure({ seed: $event })"
    />
    <div class="actions row">
      <UiButton :icon="Dices" @click="isGenerating = true">Generate an instance…</UiButton>
      <RunOrStop class="run" text="Run the study" :is-running="store.isRunning" @stop="store.stop" />
    </div>
  </form>
  <GenerateDialog v-model:open="isGenerating" />
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: minmax(0, 280px) minmax(0, 330px) 90px 1fr;
  align-items: start;
  gap: var(--space-3);
}
.actions {
  place-self: end;
}
.run {
  min-width: 136px;
}
</style>
