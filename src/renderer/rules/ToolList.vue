<script setup lang="ts">
import { Hammer } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount, formatList, formatNumber } from '@shared/model/format'
import type { Tool } from '@shared/model/instance'
import { jobsByTool, removeTool } from '@shared/project/tool-edits'
import { useDataEdits } from '../stores/data-edits'
import { useQuestionStore } from '../stores/question'
import { EditableList, EmptyState, type Column } from '../ui'
import ToolDialog from './ToolDialog.vue'

const { stated, attempt } = useDataEdits()
const question = useQuestionStore()

const users = computed(() => jobsByTool(stated.value))
const usersOf = ({ id }: Tool): string[] => users.value.get(id)!.map((job) => job.id)
const columns = computed((): Column<Tool>[] => [
  { key: 'id', label: 'Tool', text: ({ id }) => id, sortBy: ({ id }) => id },
  {
    key: 'count',
    label: 'Count',
    numeric: true,
    text: ({ count = 1 }) => formatNumber(count),
    sortBy: ({ count = 1 }) => count,
  },
  {
    key: 'jobs',
    label: 'Needed by',
    text: (tool) => formatList(usersOf(tool), 4) || 'No job',
    sortBy: (tool) => usersOf(tool).length,
  },
])

async function remove(tool: Tool): Promise<void> {
  const jobs = usersOf(tool)
  if (jobs.length > 0) {
    const answer = await question.ask({
      title: `Remove the tool ${tool.id}?`,
      text: `${formatCount(jobs.length, 'job')} will then be planned without it: ${formatList(jobs)}.`,
      answers: [
        { value: 'remove', label: 'Remove' },
        { value: 'cancel', label: 'Cancel' },
      ],
    })
    if (answer !== 'remove') return
  }
  attempt(`Remove tool ${tool.id}`, (data) => removeTool(data, tool.id))
}
</script>

<template>
  <EditableList
    label="Tools"
    noun="tool"
    :rows="stated.tools ?? []"
    :columns
    :row-key="({ id }) => id"
    @remove="remove"
  >
    <template #tools
      ><p class="muted">A job holds its tools from start to end. Choose them under Jobs.</p></template
    >
    <template #empty>
      <EmptyState
        :icon="Hammer"
        title="No tools"
        text="Add the moulds, fixtures or operators that jobs have to share."
      />
    </template>
    <template #dialog="{ row, close }"><ToolDialog :tool="row" @close="close" /></template>
  </EditableList>
</template>
