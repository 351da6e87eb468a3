<script setup lang="ts">
import { reactive } from 'vue'
import { InputError } from '@shared/model/input-error'
import type { Tool } from '@shared/model/instance'
import { nameFinder } from '@shared/model/names'
import { freeId } from '@shared/project/edits'
import { addTool, changeTool } from '@shared/project/tool-edits'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog, NumberField, TextField } from '../ui'

const { tool } = defineProps<{ tool?: Tool }>()
const { stated, apply } = useDataEdits()

const { tools = [] } = stated.value
const typed = reactive({ id: tool?.id ?? freeId('T', tools), count: tool?.count ?? 1 })
const title = tool ? `Edit tool ${tool.id}` : 'Add a tool'

function save(): void {
  const known =
    typed.id !== tool?.id &&
    nameFinder(tools.filter(({ id }) => id !== tool?.id).map(({ id }) => id))(typed.id)
  if (known) throw new InputError(`There is a tool ${known} already. To have more of it, raise its count.`)
  apply(title, (data) => (tool ? changeTool(data, tool.id, { ...typed }) : addTool(data, { ...typed })))
}
</script>

<template>
  <EditDialog :title :apply="save">
    <div class="field-grid">
      <TextField v-model="typed.id" label="Tool" />
      <NumberField
        v-model="typed.count"
        label="Count"
        integer
        :min="1"
        hint="How many jobs can hold one at once."
      />
    </div>
  </EditDialog>
</template>
