<script setup lang="ts">
import { Pin, Table2, TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatCount, formatNumber } from '@shared/model/format'
import { removeJob } from '@shared/project/edits'
import { useSelectionStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { ColumnMenu, EditableList, EmptyState, SearchField, useKeptColumns } from '../ui'
import { useJobColumns } from './job-columns'
import JobDialog from './JobDialog.vue'
import { describeProgress } from './progress-words'

const { stated, attempt, formatMoment } = useDataEdits()
const selection = useSelectionStore()
const { shown: columns, choices, widths, reset } = useKeptColumns('jobs', useJobColumns())
const query = ref('')

const searchTexts = computed(() =>
  stated.value.jobs.map(({ id, order, family, tools = [], extra = {} }) =>
    [id, order, family, ...tools, ...Object.values(extra)].join(' ').toLowerCase(),
  ),
)
const rows = computed(() => {
  const words = query.value.toLowerCase().match(/\S+/g)
  const { jobs } = stated.value
  return words
    ? jobs.filter((_, index) => words.every((word) => searchTexts.value[index].includes(word)))
    : jobs
})
const delays = computed(() => columns.value.find(({ key }) => key === 'late-by'))
</script>

<template>
  <EditableList
    v-model:selected="selection.job"
    v-model:widths="widths"
    label="Jobs"
    noun="job"
    :rows
    :columns
    :row-key="(job) => job.id"
    @remove="({ id }) => attempt(`Remove job ${id}`, (data) => removeJob(data, id))"
  >
    <template #tools>
      <SearchField v-model="query" label="Search jobs" />
      <span class="muted" role="status">
        <template v-if="query"
          >{{ formatNumber(rows.length) }} of {{ formatCount(stated.jobs.length, 'job') }}</template
        >
      </span>
    </template>
    <template #actions><ColumnMenu :groups="[{ title: 'Show', choices }]" @reset="reset" /></template>
    <template #cell-progress="{ row }">
      <span v-if="row.progress" :class="['badge', { 'tone-info': row.progress.end === undefined }]">{{
        describeProgress(row)
      }}</span>
    </template>
    <template #cell-pinned-to="{ row: { pin } }">
      <span v-if="pin" class="badge tone-info" :title="formatMoment(pin.start)">
        <Pin v-if="pin.start !== undefined" :size="12" role="img" aria-label="With its start" />{{
          pin.machine
        }}
      </span>
    </template>
    <template #cell-late-by="{ row }">
      <span v-if="delays?.sortBy?.(row)" class="badge tone-danger"
        ><TriangleAlert :size="12" aria-hidden="true" />{{ delays.text(row) }}</span
      >
      <span v-else class="muted">{{ delays?.text(row) }}</span>
    </template>
    <template #empty>
      <EmptyState
        v-if="query"
        :icon="Table2"
        title="No job matches"
        text="The search looks at ids, families and your own columns."
      />
      <EmptyState v-else :icon="Table2" title="There are no jobs" text="Add one, or open a job list." />
    </template>
    <template #dialog="{ row, close }"><JobDialog :job="row" @close="close" /></template>
  </EditableList>
</template>
