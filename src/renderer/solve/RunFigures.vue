<script setup lang="ts">
import { computed } from 'vue'
import { usesWeights } from '@shared/model/features'
import { formatDuration } from '@shared/model/format'
import { MEASURES, type MeasureName } from '@shared/model/measures'
import { useProjectStore } from '../stores'
import { StatTile } from '../ui'
import { formatFigure, quantityOf } from './quantity'
import { PLANNERS_FIGURES, shownMeasures } from './shown-measures'
import type { ShownRun } from './shown-run'

const { run } = defineProps<{ run: ShownRun }>()
const project = useProjectStore()

const label = (name: MeasureName): string => quantityOf(name, project.instance!).label
const figure = (name: MeasureName): string => formatFigure(name, run.measures, project.instance!, run)
const names = computed(() =>
  shownMeasures(project.instance!, run.measures ? [run.measures] : [], [run.first]),
)
const isTile = (name: MeasureName): boolean => name === run.first || PLANNERS_FIGURES.includes(name)

const tiles = computed(() =>
  names.value.filter(isTile).map((name) => {
    const tone = name === run.first ? ('info' as const) : undefined
    // Planners count hours of delay, while the search weighs them.
    if (name === 'weighted-tardiness' && run.delay !== null && usesWeights(project.instance!)) {
      return {
        label: 'Delay',
        value: formatDuration(run.delay),
        note: `${label(name)} ${figure(name)}`,
        tone,
      }
    }
    return {
      label: label(name),
      value: figure(name),
      note: tone && `Planned for ${MEASURES[name].goal}`,
      tone,
    }
  }),
)
</script>

<template>
  <section class="figures" aria-label="Figures">
    <div class="tiles row"><StatTile v-for="tile in tiles" :key="tile.label" v-bind="tile" /></div>
    <p class="others row muted small">
      <span v-for="name in names.filter((each) => !isTile(each))" :key="name"
        >{{ label(name) }} <b>{{ figure(name) }}</b></span
      >
      <span class="grow" />
      <slot />
    </p>
  </section>
</template>

<style scoped>
.tiles {
  gap: var(--space-3);
}
.others {
  flex-wrap: wrap;
  gap: 0 var(--space-4);
  padding: var(--space-2) var(--space-3) 0;
}
</style>
