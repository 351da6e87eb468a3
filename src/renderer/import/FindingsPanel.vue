<script setup lang="ts">
import { computed } from 'vue'
import type { Problem } from '@shared/import/findings'
import type { Preview } from '@shared/import/preview/preview'
import { summaryOf } from '@shared/import/preview/summary'
import { formatCount, formatNumber } from '@shared/model/format'
import { UiButton, UiNotice } from '../ui'
import { useImportStore } from './import-store'
import { useCorrections } from './use-corrections'

const MOST_SHOWN = 100

/** The slot stands between the verdict and the assumptions. */
const { preview } = defineProps<{ preview: Preview }>()
const emit = defineEmits<{ reveal: [problem: Problem] }>()
const store = useImportStore()
const { answer, setRead } = useCorrections()

const shown = computed(() => preview.problems.slice(0, MOST_SHOWN))
const faultyRows = computed(() => {
  const places = preview.problems.flatMap(({ sheet, row, choices }) =>
    sheet === undefined || row === undefined || choices ? [] : { sheet, row },
  )
  return [...new Map(places.map((place) => [`${place.row} ${place.sheet}`, place])).values()]
})
const notices = computed(() => [
  ...(store.isRemembered && store.options.mapping?.sheets
    ? ['Your corrections to an earlier list with these headers are in force.']
    : []),
  ...preview.notices,
])
</script>

<template>
  <UiNotice v-if="preview.result" tone="success" title="Ready to import">
    <p v-for="line in summaryOf(preview.result.instance)" :key="line">{{ line }}</p>
  </UiNotice>
  <section v-else class="stack" aria-label="Problems">
    <UiNotice tone="danger" :title="`${formatCount(preview.problemCount, 'problem')} to settle`" />
    <ul class="problems card">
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
        <div v-if="problem.choices" class="choices row">
          <UiButton v-for="choice in problem.choices" :key="choice.label" @click="answer(choice)">{{
            choice.label
          }}</UiButton>
        </div>
      </li>
      <li v-if="preview.problemCount > shown.length" class="muted">
        and {{ formatNumber(preview.problemCount - shown.length) }} more
      </li>
    </ul>
    <UiButton v-if="faultyRows.length > 0" @click="setRead(faultyRows, false)">
      Leave out {{ faultyRows.length === 1 ? 'the row' : `the ${formatNumber(faultyRows.length)} rows` }} with
      a problem
    </UiButton>
  </section>

  <slot />

  <section v-if="notices.length > 0">
    <h3>Assumed or passed over</h3>
    <ul class="notices">
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: var(--space-1);
  font-size: var(--text-normal);
}
ul {
  margin: 0;
  overflow-wrap: anywhere;
}
.problems {
  max-height: 290px;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
.problems li {
  padding: var(--space-2) var(--space-3);
}
.problems li + li {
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
.choices {
  flex-wrap: wrap;
  margin-top: var(--space-2);
}
.choices > * {
  height: auto;
  min-height: 28px;
  white-space: normal;
}
.notices {
  display: grid;
  gap: var(--space-1);
  padding-left: var(--space-4);
  color: var(--text-muted);
}
</style>
