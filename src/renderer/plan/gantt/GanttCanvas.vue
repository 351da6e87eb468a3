<script setup lang="ts">
import { computed, ref, toRef, useId, useTemplateRef, watch } from 'vue'
import { applyMove, type Move, type Refusal } from '@shared/desk/move'
import { scheduleOf, type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import { utilisationOf } from '@shared/desk/summary'
import { palette } from '../../ui'
import { timeWords } from '../time-words'
import { captionAt, carryCaption, jobCaption, spoken } from './captions'
import type { Controls } from './controls'
import { barOf, jobAt, minutesAt, yOf, type Box } from './frame'
import GanttTooltip from './GanttTooltip.vue'
import { mixInk } from './ink'
import { KEY_HELP, keyHandler } from './keyboard'
import type { Scene } from './scene'
import { axisMaker } from './time-axis'
import { useCanvas } from './use-canvas'
import { useCarry } from './use-carry'
import { usePointer } from './use-pointer'
import { useViewport } from './use-viewport'

const props = defineProps<{ schedule: Schedule; found: ScheduledJob[] | null; editable: boolean }>()
const emit = defineEmits<{ drop: [outcome: Move | Refusal]; togglePin: [entry: ScheduledJob] }>()
const selected = defineModel<ScheduledJob | undefined>('selected', { required: true })

const helpId = useId()
const announcement = ref('')
const schedule = toRef(props, 'schedule')
const viewport = useViewport(useTemplateRef('scroller'), schedule, selected)
const { frame, extent } = viewport
const carry = useCarry(schedule, (outcome) => emit('drop', outcome))
const { carried } = carry
const controls: Controls = { schedule, viewport, carry, selected, isEditable: () => props.editable }
const { hover, ghost, listeners } = usePointer(controls)
const onKey = keyHandler(controls, (entry) => emit('togglePin', entry))

/** While a job is carried, the chart shows the plan that the drop would give. */
const shown = computed(() => {
  const outcome = carried.value?.outcome
  if (!outcome || 'refusal' in outcome) return schedule.value
  return scheduleOf(schedule.value.instance, applyMove(schedule.value.plan, outcome))
})
const marked = computed(() => selected.value && shown.value.jobs.get(selected.value.job.id))
const words = computed(() => timeWords(schedule.value.instance))
const axisOf = computed(() => axisMaker(schedule.value.instance))
const content = computed(() => ({
  ink: mixInk(palette.value),
  utilisation: utilisationOf(schedule.value),
  found: props.found && new Set(props.found.map(({ job }) => job.id)),
}))
const scene = computed((): Scene => ({
  ...content.value,
  frame: frame.value,
  schedule: shown.value,
  axis: axisOf.value({ ...frame.value, to: minutesAt(frame.value, frame.value.width) }),
  selected: marked.value,
  isCarrying: carried.value !== null,
}))
useCanvas(useTemplateRef('canvas'), scene)

const ring = computed(() => marked.value && barOf(frame.value, marked.value.lane, marked.value.row))
const tooltip = computed(() => {
  if (carried.value && ring.value) {
    const { x, width } = ghost.value ?? ring.value
    const y = yOf(frame.value, carried.value.place.lane + 0.5)
    return { caption: carryCaption(words.value, carried.value), at: { x: x + width / 2, y } }
  }
  const caption = hover.value && captionAt(scene.value, words.value, hover.value)
  return caption && hover.value && { caption, at: hover.value }
})
const cursor = computed(() => {
  if (carried.value) return tooltip.value?.caption.tone === 'danger' ? 'not-allowed' : 'grabbing'
  if (!hover.value || !jobAt(frame.value, schedule.value, hover.value)) return 'default'
  return props.editable ? 'grab' : 'pointer'
})

/** In the coordinates of the plot, which clips it. */
function placed({ x, y, width, height }: Box): Record<string, string> {
  const { gutter, lanesTop } = frame.value
  return { left: `${x - gutter}px`, top: `${y - lanesTop}px`, width: `${width - 1}px`, height: `${height}px` }
}

watch([marked, carried], ([entry, inHand], [previous, wasInHand]) => {
  // A live plan changes by itself, and must not pull the view along or talk on and on.
  if (!entry || (!props.editable && entry.job.id === previous?.job.id)) return
  if (!ghost.value) viewport.reveal(entry)
  const caption = inHand ? carryCaption(words.value, inHand) : jobCaption(shown.value, words.value, entry)
  announcement.value = inHand && !wasInHand ? `${spoken(caption)} ${KEY_HELP.carrying}` : spoken(caption)
})
watch(
  () => frame.value.width > 0,
  () => marked.value && viewport.reveal(marked.value),
)
defineExpose({ viewport })
</script>

<template>
  <div class="gantt-canvas">
    <div
      ref="scroller"
      class="scroller"
      role="application"
      aria-roledescription="Gantt chart"
      aria-label="The plan by machine"
      :aria-describedby="helpId"
      tabindex="0"
      @keydown="onKey"
      @scroll="viewport.onScroll"
      @blur="carry.cancel"
    >
      <div class="extent" :style="{ width: `${extent.width}px`, height: `${extent.height}px` }">
        <div class="anchor">
          <canvas
            ref="canvas"
            :style="{ width: `${frame.width}px`, height: `${frame.height}px`, cursor }"
            aria-hidden="true"
            v-on="listeners"
          />
        </div>
      </div>
    </div>
    <div
      class="plot"
      :style="{
        left: `${frame.gutter}px`,
        top: `${frame.lanesTop}px`,
        width: `${frame.width - frame.gutter}px`,
        height: `${frame.height - frame.lanesTop}px`,
      }"
    >
      <div v-if="ring" class="gantt-selection" :style="placed(ring)" />
      <div v-if="ghost && carried" class="ghost" :style="placed(ghost)" />
    </div>
    <GanttTooltip v-if="tooltip" v-bind="tooltip" :frame />
    <p :id="helpId" hidden>{{ KEY_HELP.reading }} {{ editable ? KEY_HELP.editing : '' }}</p>
    <p class="gantt-announcement visually-hidden" aria-live="polite" aria-atomic="true">{{ announcement }}</p>
  </div>
</template>

<style scoped>
.gantt-canvas {
  position: relative;
}

.scroller {
  position: absolute;
  inset: 0;
  overflow: auto;
  border-radius: 0 0 var(--radius-large) var(--radius-large);
  outline-offset: 0;
}

.extent {
  min-width: 100%;
  min-height: 100%;
  /* The canvas follows a resize a frame later, and must not raise scroll bars meanwhile. */
  overflow: clip;
}

.anchor {
  position: sticky;
  top: 0;
  left: 0;
  width: 0;
  height: 0;
}

canvas {
  display: block;
  touch-action: none;
}

.plot {
  overflow: hidden;
  pointer-events: none;
}

.plot,
.plot > div {
  position: absolute;
}

.gantt-selection {
  box-shadow:
    0 0 0 1px var(--surface),
    0 0 0 3px var(--text);
}

.ghost {
  border: 2px dashed var(--text);
  background: color-mix(in srgb, var(--surface) 45%, transparent);
}
</style>
