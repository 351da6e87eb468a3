<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { Move, Refusal } from '@shared/desk/move'
import { scheduleOf, type ScheduledJob } from '@shared/desk/schedule'
import { findJobs } from '@shared/desk/search'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { UiButton } from '../ui'
import './gantt/colours.css'
import { ZOOM_STEP } from './gantt/controls'
import GanttCanvas from './gantt/GanttCanvas.vue'
import GanttLegend from './gantt/GanttLegend.vue'
import GanttLook from './gantt/GanttLook.vue'
import GanttSearch from './gantt/GanttSearch.vue'
import { useLook } from './gantt/use-look'
import type { Viewport } from './gantt/use-viewport'

/** Fills its parent's height. It never changes the plan itself: an `editable` chart tells of each drop and pin. */
const { instance, plan } = defineProps<{ instance: Instance; plan: Plan; editable?: boolean }>()
const emit = defineEmits<{ drop: [outcome: Move | Refusal]; togglePin: [entry: ScheduledJob] }>()
const selectedId = defineModel<string | null>('selected', { default: null })
const query = defineModel<string>('query', { default: '' })

const canvas = useTemplateRef<{ viewport: Viewport }>('canvas')
const schedule = computed(() => scheduleOf(instance, plan))
const look = useLook(schedule)
const found = computed(() => (query.value.trim() === '' ? null : findJobs(schedule.value, query.value)))
const selected = computed({
  get: () => (selectedId.value === null ? undefined : schedule.value.jobs.get(selectedId.value)),
  set: (entry) => (selectedId.value = entry?.job.id ?? null),
})
const isFitted = computed(() => canvas.value?.viewport.isFitted.value ?? true)
</script>

<template>
  <div class="gantt">
    <div class="tools row">
      <GanttSearch v-model:query="query" v-model:selected="selected" :found />
      <GanttLegend
        class="grow"
        :schedule
        :tints="look.tints.value"
        :has-selection="selected?.job.due !== undefined"
      />
      <GanttLook :look />
      <UiButton
        variant="ghost"
        :icon="ZoomOut"
        label="Zoom out"
        :why-not="isFitted && 'The whole plan is in sight.'"
        @click="canvas?.viewport.zoom(1 / ZOOM_STEP)"
      />
      <UiButton variant="ghost" :icon="ZoomIn" label="Zoom in" @click="canvas?.viewport.zoom(ZOOM_STEP)" />
      <UiButton
        variant="ghost"
        :icon="Scan"
        label="Show the whole plan"
        :why-not="isFitted && 'The whole plan is in sight.'"
        @click="canvas?.viewport.fit()"
      />
    </div>
    <GanttCanvas
      ref="canvas"
      v-model:selected="selected"
      class="grow"
      :schedule
      :look
      :found
      :editable
      @drop="emit('drop', $event)"
      @toggle-pin="emit('togglePin', $event)"
    />
  </div>
</template>

<style scoped>
.gantt {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
}

.tools {
  gap: var(--space-1);
  padding: var(--space-1) var(--space-2);
  border-bottom: 1px solid var(--border);
}
</style>
