<script setup lang="ts">
import { reactive } from 'vue'
import { setDowntime, type Downtime } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditDialog, MomentField, SelectField } from '../ui'

const { downtime, others } = defineProps<{ downtime?: Downtime; others: Downtime[] }>()
const { stated, dates, apply } = useDataEdits()

const { machines, now = 0 } = stated.value
const options = machines.map(({ id }) => ({ value: id, label: id }))
const typed = reactive({ machine: machines[0].id, from: now, to: now + 60, ...downtime })
const title = downtime ? 'Edit downtime' : 'Add downtime'
</script>

<template>
  <EditDialog :title :apply="() => apply(title, (data) => setDowntime(data, [...others, typed]))">
    <SelectField v-model="typed.machine" label="Machine" :options />
    <div class="field-grid">
      <MomentField v-model="typed.from" label="From" :calendar="dates" />
      <MomentField v-model="typed.to" label="To" edge="end" :calendar="dates" />
    </div>
  </EditDialog>
</template>
