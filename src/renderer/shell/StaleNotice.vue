<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount } from '@shared/model/format'
import { useDeskStore } from '../plan/desk-store'
import ToleranceField from '../plan/replan/ToleranceField.vue'
import { useNavigationStore, useProjectStore, useRunStore } from '../stores'
import { NumberField, UiButton, UiNotice } from '../ui'

const project = useProjectStore()
const run = useRunStore()
const navigation = useNavigationStore()
const desk = useDeskStore()
const frozenHours = ref<number>()

const reason = computed(() => {
  if (project.planState === 'outdated') return 'It still keeps every rule, but there may now be a better one.'
  // Under other hours the plan's minutes are other moments, and its conflicts would make no sense.
  const [before, after] = [project.planInstance, project.instance].map((data) =>
    JSON.stringify(data?.calendar),
  )
  if (before !== after) return 'The start or the working hours have changed.'
  const [first, ...others] = project.evaluation?.faults ?? []
  return others.length > 0 ? `${first} (And ${formatCount(others.length, 'more conflict')}.)` : first
})

function update(): void {
  navigation.go('solve')
  void desk.searchAfter(frozenHours.value)
}
</script>

<template>
  <UiNotice
    v-if="project.planState === 'outdated' || project.planState === 'broken'"
    class="stale"
    :tone="project.planState === 'broken' ? 'warning' : 'info'"
  >
    <p class="truncate" :title="reason">
      <b>{{
        project.planState === 'broken'
          ? 'The plan no longer matches its data.'
          : 'The data has changed since this plan was made.'
      }}</b>
      {{ reason }}
    </p>
    <template #actions>
      <span class="muted small" aria-hidden="true">Tolerance (%)</span>
      <div class="setting"><ToleranceField hide-label /></div>
      <span class="muted small" aria-hidden="true">Freeze (h)</span>
      <div class="setting">
        <NumberField
          v-model="frozenHours"
          label="Freeze the next"
          unit="h"
          title="Jobs that start by then stay as they are."
          hide-label
          optional
          :min="0"
        />
      </div>
      <UiButton :why-not="run.isRunning && 'A run is under way.'" @click="update">Update the plan</UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.setting {
  width: 72px;
}
.stale {
  margin: var(--space-3) var(--space-4) calc(-1 * var(--space-1));
}
</style>
