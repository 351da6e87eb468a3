<script setup lang="ts">
import { computed } from 'vue'
import type { Problem } from '@shared/import/findings'
import { formatCount, formatNumber } from '@shared/model/format'
import { UiButton } from '../ui'
import { useCorrections } from './use-corrections'

const MOST_SHOWN = 100

/** The problems that no click answers, such as a faulty cell. `count` includes those too many to list. */
const { problems } = defineProps<{ problems: Problem[]; count: number }>()
const emit = defineEmits<{ reveal: [problem: Problem] }>()
const { setRead } = useCorrections()

const shown = computed(() => problems.slice(0, MOST_SHOWN))
const faultyRows = computed(() => {
  const places = problems.flatMap(({ sheet, row }) =>
    sheet === undefined || row === undefined ? [] : { sheet, row },
  )
  return [...new Map(places.map((place) => [`${place.row} ${place.sheet}`, place])).values()]
})
</script>

<template>
  <section class="problems card" aria-label="Problems">
    <div class="row">
      <h3 class="badge tone-danger" role="alert">{{ formatCount(count, 'problem') }} to settle</h3>
      <span class="grow" />
      <UiButton v-if="faultyRows.length > 0" @click="setRead(faultyRows, false)">
        Leave out
        {{ faultyRows.length === 1 ? 'the row' : `the ${formatNumber(faultyRows.length)} rows` }} with a
        problem
      </UiButton>
    </div>
    <ul>
      <li v-for="(problem, index) in shown" :key="index">
        <button
          v-if="(problem.row ?? problem.column) !== undefined"
          type="button"
          class="place"
          @click="emit('reveal', problem)"
        >
          {{ problem.message }}
        </button>
        <p v-else>{{ problem.message }}</p>
      </li>
      <li v-if="count > shown.length" class="muted">and {{ formatNumber(count - shown.length) }} more</li>
    </ul>
  </section>
</template>

<style scoped>
.problems {
  padding: var(--space-3) var(--space-3) var(--space-1);
}
ul {
  max-height: 132px;
  margin: var(--space-1) 0 0;
  padding: 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
  list-style: none;
}
li {
  padding: var(--space-1) 0;
}
li + li {
  border-top: 1px solid var(--border);
}
.place {
  padding: 0;
  border: 0;
  background: none;
  text-align: left;
  cursor: pointer;
}
.place:hover {
  color: var(--accent);
  text-decoration: underline;
}
</style>
