<script setup lang="ts">
import { computed } from 'vue'
import { suggestedQuestion, type Question, type Range } from '@shared/what-if/questions'
import { useProjectStore } from '../stores'
import RunOrStop from '../study/RunOrStop.vue'
import { NumberField, SelectField } from '../ui'
import { useWhatIfStore } from './what-if-store'

const RANGE_LABELS: Record<keyof Range, string> = { from: 'From', to: 'To', step: 'Step' }

const project = useProjectStore()
const whatIf = useWhatIfStore()

const kinds = computed((): { value: Question['kind']; label: string; disabled?: boolean }[] => [
  { value: 'loadMax', label: 'The AGV carried more or less', disabled: !project.instance?.periodLength },
  { value: 'periodLength', label: 'The AGV came more or less often' },
  { value: 'add-machine', label: 'There were one more machine' },
  { value: 'remove-machine', label: 'A machine were taken away' },
])
const sweep = computed(() => ('step' in whatIf.question ? whatIf.question : null))
</script>

<template>
  <form class="form card padded" @submit.prevent="whatIf.start">
    <div class="kind">
      <SelectField
        label="What if…"
        :options="kinds"
        :model-value="whatIf.question.kind"
        :disabled="whatIf.isRunning"
        @update:model-value="whatIf.chosenQuestion = suggestedQuestion(project.instance!, $event)"
      />
    </div>
    <template v-if="sweep">
      <div v-for="(label, field) in RANGE_LABELS" :key="field" class="number">
        <NumberField
          :label
          :unit="sweep.kind === 'loadMax' ? 'jobs' : 'min'"
          :integer="sweep.kind === 'loadMax'"
          :min="0"
          :model-value="sweep[field]"
          :disabled="whatIf.isRunning"
          @update:model-value="whatIf.chosenQuestion = { ...sweep, [field]: $event }"
        />
      </div>
    </template>
    <div class="number">
      <NumberField
        label="Time for each"
        unit="s"
        :min="0.1"
        :max="3600"
        :model-value="whatIf.seconds"
        :disabled="whatIf.isRunning"
        @update:model-value="whatIf.chosenSeconds = $event ?? null"
      />
    </div>
    <RunOrStop class="run" text="Try the variants" :is-running="whatIf.isRunning" @stop="whatIf.stop" />
  </form>
</template>

<style scoped>
.form {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-3);
}
.kind {
  width: 260px;
}
.number {
  width: 112px;
}
.run {
  align-self: flex-end;
  min-width: 144px;
  margin-left: auto;
}
</style>
