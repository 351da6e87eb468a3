<script setup lang="ts">
import { FastForward } from '@lucide/vue'
import { computed } from 'vue'
import { valueOf } from '@shared/model/measures'
import { boundMeets } from '@shared/model/result'
import { resolveLimits } from '@shared/runs/limits'
import { host } from '../host'
import { useProjectStore, useRunStore } from '../stores'
import { CheckField, NumberField, UiButton } from '../ui'
import AdvancedSettings from './AdvancedSettings.vue'
import AimFields from './AimFields.vue'
import SolveButton from './SolveButton.vue'

const project = useProjectStore()
const run = useRunStore()

const automatic = computed(() =>
  resolveLimits({ ...run.settings, timeLimit: null, workers: null }, project.instance!, host.cores),
)
const whyNotContinue = computed(() => {
  if (run.isRunning) return 'A run is under way.'
  if (!project.evaluation) return 'There is no plan yet: press Solve.'
  const { measures } = project.objective!
  const isProven =
    project.planState === 'current' &&
    boundMeets(valueOf(measures[0], project.evaluation.measures), project.lowerBound)
  // The tie-breaks of a proven plan may still gain.
  return isProven && measures.length === 1 && 'The plan is proven optimal.'
})
</script>

<template>
  <section class="panel card" aria-label="Settings">
    <div class="card-bar actions row">
      <SolveButton />
      <UiButton
        :icon="FastForward"
        :title="whyNotContinue || 'Search on from the current plan'"
        :why-not="whyNotContinue"
        @click="run.resume()"
        >Continue</UiButton
      >
    </div>
    <div class="settings grow">
      <fieldset class="stack padded" :disabled="run.isRunning">
        <AimFields />
        <NumberField
          label="Time limit"
          unit="s"
          optional
          :min="0.01"
          :max="86_400"
          :placeholder="
            automatic.timeLimit === null ? 'Until it stops gaining' : `Automatic: ${automatic.timeLimit}`
          "
          :model-value="run.settings.timeLimit"
          @update:model-value="run.configure({ timeLimit: $event ?? null })"
        />
        <CheckField
          v-if="run.settings.method !== 'exact'"
          label="Prove how good the plan is"
          :model-value="run.settings.bound"
          @update:model-value="run.configure({ bound: $event })"
        />
        <AdvancedSettings :automatic-workers="automatic.workers" />
      </fieldset>
    </div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 272px;
}
.actions {
  --control-height: 38px;
  padding-block: var(--space-3);
}
.actions > button {
  flex: 1;
}
.settings {
  overflow: auto;
}
</style>
