<script setup lang="ts">
import { computed } from 'vue'
import { lateNoun } from '@shared/model/measure-words'
import { isTradeOff, suggestedQuestion, type Question, type Range } from '@shared/what-if/questions'
import { useProjectStore } from '../stores'
import RunOrStop from '../solve/RunOrStop.vue'
import { NumberField, SelectField } from '../ui'
import OvertimeFields from './OvertimeFields.vue'
import { useWhatIfStore } from './what-if-store'

const RANGE_LABELS: Record<keyof Range, string> = { from: 'From', to: 'To', step: 'Step' }

const project = useProjectStore()
const whatIf = useWhatIfStore()

const kinds = computed(() => {
  const labels: Record<Question['kind'], string> = {
    overtime: 'A machine worked overtime',
    loadMax: 'The AGV carried more or less',
    periodLength: 'The AGV came more or less often',
    'add-machine': 'There were one more machine',
    'remove-machine': 'A machine were taken away',
    'add-tool': 'There were one more of a tool',
    'changeover-time': 'Trade-off: delay against changeovers',
    'late-jobs': `Trade-off: delay against late ${lateNoun(project.instance!)}s`,
  }
  return whatIf.kinds.map((value) => ({ value, label: labels[value] }))
})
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
    <OvertimeFields
      v-if="whatIf.question.kind === 'overtime'"
      :model-value="whatIf.question.hours"
      :disabled="whatIf.isRunning"
      @update:model-value="whatIf.chosenQuestion = { kind: 'overtime', hours: $event }"
    />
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
    <RunOrStop
      class="run"
      :text="isTradeOff(whatIf.question) ? 'Draw the curve' : 'Try the variants'"
      :is-running="whatIf.isRunning"
      @stop="whatIf.stop"
    />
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
  width: 290px;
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
