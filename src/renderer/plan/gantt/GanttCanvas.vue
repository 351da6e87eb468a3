<script setup lang="ts">
import { computed, ref, toRef, useId, useTemplateRef, watch } from 'vue'
import type { Move, Refusal } from '@shared/desk/move'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { timeWords } from '@shared/model/time-words'
import { carryCaption, jobCaption, spoken } from './captions'
import type { Controls } from './controls'
import { barOf, jobAt, yOf } from './frame'
import GanttOutlines from './GanttOutlines.vue'
import GanttTooltip from './GanttTooltip.vue'
import { KEY_HELP, keyHandler } from './keyboard'
import { lanesOf } from './lanes'
import { captionAt } from './pointer-captions'
import { useCanvas } from './use-canvas'
import { useCarry } from './use-carry'
import type { Look } from './use-look'
import { usePointer } from './use-pointer'
import { useScene } from './use-scene'
import { useViewport } from './use-viewport'

const props = defineProps<{
  schedule: Schedule
  look: Look
  found: ScheduledJob[] | null
  editable: boolean
}>()
const emit = defineEmits<{ drop: [outcome: Move | Refusal]; togglePin: [entry: ScheduledJob] }>()
const selected = defineModel<ScheduledJob | undefined>('selected', { required: true })

const helpId = useId()
const announcement = ref('')
const schedule = toRef(props, 'schedule')
const lanes = computed(() => lanesOf(schedule.value, props.look.laneKind.value))
const viewport = useViewport(useTemplateRef('scroller'), schedule, lanes, selected)
const { frame, extent } = viewport
const carry = useCarry(schedule, (outcome) => emit('drop', outcome))
const { carried } = carry
const controls: Controls = { schedule, lanes, viewport, carry, selected, isEditable: () => props.editable }
const { hover, ghost, listeners } = usePointer(controls)
const onKey = keyHandler(controls, (entry) => emit('togglePin', entry))

const scene = useScene(controls, props.look, toRef(props, 'found'))
useCanvas(useTemplateRef('canvas'), scene)

const words = computed(() => timeWords(schedule.value.instance))
const marked = computed(() => scene.value.selected)
const markedLane = computed(() => marked.value && scene.value.lanes.indexOf(marked.value))
const ring = computed(() =>
  markedLane.value === undefined ? undefined : barOf(frame.value, markedLane.value, marked.value!.row),
)
const tooltip = computed(() => {
  if (carried.value && ring.value) {
    const { x, width } = ghost.value ?? ring.value
    const y = yOf(frame.value, carried.value.place.machineIndex + 0.5)
    return {
      caption: carryCaption(scene.value.schedule, words.value, carried.value),
      at: { x: x + width / 2, y },
    }
  }
  const caption = hover.value && captionAt(scene.value, words.value, hover.value)
  return caption && hover.value && { caption, at: hover.value }
})
const cursor = computed(() => {
  if (carried.value) return tooltip.value?.caption.tone === 'danger' ? 'not-allowed' : 'grabbing'
  if (!hover.value || !jobAt(frame.value, lanes.value, hover.value)) return 'default'
  return props.editable && lanes.value.kind === 'machine' ? 'grab' : 'pointer'
})

function revealMarked(): void {
  const lane = carried.value?.place.machineIndex ?? markedLane.value
  if (marked.value && lane !== undefined) viewport.reveal(lane, marked.value.row)
}

watch([marked, carried], ([entry, inHand], [previous, wasInHand]) => {
  // A live plan changes by itself, and must not pull the view along or talk on and on.
  if (!entry || (!props.editable && entry.job.id === previous?.job.id)) return
  if (!ghost.value) revealMarked()
  const caption = inHand
    ? carryCaption(scene.value.schedule, words.value, inHand)
    : jobCaption(scene.value, words.value, entry)
  announcement.value = inHand && !wasInHand ? `${spoken(caption)} ${KEY_HELP.carrying}` : spoken(caption)
})
watch([() => frame.value.width > 0, () => lanes.value.kind], revealMarked)
defineExpose({ viewport })
</script>

<template>
  <div class="gantt-canvas">
    <div
      ref="scroller"
      class="scroller"
      role="application"
      aria-roledescription="Gantt chart"
      :aria-label="`The plan by ${lanes.kind}`"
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
    <GanttOutlines :frame :ring :ghost="carried && ghost" />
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
</style>
