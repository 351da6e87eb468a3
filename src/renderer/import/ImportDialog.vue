<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import type { Problem } from '@shared/import/findings'
import { SHEET_KIND_NAMES } from '@shared/import/mapping/labels'
import { formatCount, formatList } from '@shared/model/format'
import { UiButton, UiDialog, UiTabs } from '../ui'
import AssumptionList from './AssumptionList.vue'
import { useImportStore } from './import-store'
import ImportFields from './ImportFields.vue'
import MappingActions from './MappingActions.vue'
import ProblemList from './ProblemList.vue'
import QuestionCard from './QuestionCard.vue'
import ReadingPanel from './ReadingPanel.vue'
import SheetBar from './SheetBar.vue'
import SheetGrid from './SheetGrid.vue'

const store = useImportStore()
const grid = useTemplateRef('grid')
const importButton = useTemplateRef('importButton')
const chosen = ref(0)

const sheet = computed(() => store.preview?.sheets[chosen.value] ?? store.preview?.sheets[0])
const problemsOn = (name: string): Problem[] =>
  store.preview?.problems.filter((problem) => problem.sheet === name) ?? []
const tabs = computed(() =>
  (store.preview?.sheets ?? []).map(({ name, kind }, index) => ({
    value: String(index),
    label: name || SHEET_KIND_NAMES[kind],
    count: problemsOn(name).length,
  })),
)
const isQuestion = ({ choices = [], asks }: Problem): boolean => choices.length > 0 || asks !== undefined
const questions = computed(() => store.preview?.problems.filter(isQuestion) ?? [])
const faults = computed(() => store.preview?.problems.filter((problem) => !isQuestion(problem)) ?? [])
const jobCount = computed(() => store.preview?.result?.instance.jobs.length)

watch(
  () => store.preview !== undefined,
  (isShown) => {
    if (!isShown) return
    chosen.value = Math.max(
      0,
      store.preview!.sheets.findIndex(({ kind }) => kind === 'jobs'),
    )
  },
)
// After the dialog has placed its own focus: for a clean file, and after the last answer, Enter is enough.
watch(
  () => jobCount.value !== undefined,
  (isReady) => {
    if (isReady && !document.activeElement?.matches('.preview :is(input, select)'))
      setTimeout(() => importButton.value?.$el.focus())
  },
)

async function show({ sheet: name, column }: Problem): Promise<void> {
  const place = store.preview!.sheets.findIndex((candidate) => candidate.name === name)
  if (place >= 0) chosen.value = place
  await nextTick()
  if (column !== undefined) grid.value?.show(column)
}

async function reveal(problem: Problem): Promise<void> {
  await show(problem)
  grid.value?.reveal(problem.row, problem.column)
}

/** Enter in a field confirms that field, and must not import the file as well. */
function confirmField(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLInputElement)) return
  event.preventDefault()
  if (event.target.type === 'text') event.target.dispatchEvent(new Event('change'))
}
</script>

<template>
  <UiDialog
    :open="store.isOpen"
    :title="`Import ${formatList(store.fileNames, 3)}`"
    description="Check how the list was understood. Whatever you correct here leaves the file itself as it is."
    :width="store.preview ? 1320 : 480"
    @update:open="store.cancel"
    @submit="store.accept"
  >
    <p v-if="!store.preview" role="status">Reading the file…</p>
    <div v-else class="preview" @keydown.enter="confirmField">
      <div v-if="store.preview.account" class="lead stack">
        <ReadingPanel :account="store.preview.account" />
      </div>
      <div v-else class="lead open">
        <QuestionCard v-if="questions.length > 0" :questions :values="store.preview.values" @show="show" />
        <ProblemList
          v-if="faults.length > 0"
          :problems="faults"
          :count="store.preview.problemCount - questions.length"
          @reveal="reveal"
        />
      </div>
      <UiTabs
        v-if="sheet"
        class="card sheets"
        label="Sheets"
        :tabs
        :model-value="String(chosen)"
        @update:model-value="chosen = Number($event)"
      >
        <SheetBar :sheet />
        <SheetGrid ref="grid" :sheet :problems="problemsOn(sheet.name)" />
      </UiTabs>
      <div class="side stack">
        <ImportFields :values="store.preview.values" />
        <AssumptionList />
      </div>
    </div>

    <template #footer>
      <MappingActions v-if="store.preview" />
      <span class="grow" />
      <UiButton @click="store.cancel">Cancel</UiButton>
      <UiButton
        v-if="store.preview"
        ref="importButton"
        type="submit"
        variant="primary"
        :why-not="jobCount === undefined && 'Settle the problems and questions first.'"
      >
        {{ jobCount === undefined ? 'Import' : `Import ${formatCount(jobCount, 'job')}` }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 300px;
  grid-template-rows: auto minmax(180px, 1fr);
  gap: var(--space-3);
  height: min(760px, 100vh - 194px);
}
.lead {
  grid-column: 1 / -1;
  gap: var(--space-2);
  min-height: 0;
  overflow-y: auto;
}
.open {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
}
.sheets {
  min-height: 0;
  overflow: hidden;
}
.sheets :deep([role='tablist']) {
  overflow-x: auto;
}
.side {
  position: relative;
  grid-column: 2;
  padding-right: var(--space-1);
  overflow-y: auto;
}
</style>
