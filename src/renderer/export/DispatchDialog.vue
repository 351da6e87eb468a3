<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { workingDays, type Stretch, type WorkingDay } from '@shared/export/stretches'
import type { Instance } from '@shared/model/instance'
import { chosenColumns, ownColumns } from '@shared/model/own-columns'
import type { Plan } from '@shared/model/plan'
import { useProjectStore } from '../stores'
import { CheckField, SelectField, UiButton, UiDialog } from '../ui'
import { useExport, type ExportKind } from './use-export'

const { instance, plan } = defineProps<{ instance: Instance; plan: Plan }>()
const emit = defineEmits<{ close: [] }>()
const project = useProjectStore()
const { exportPlan } = useExport()

const day = shallowRef<WorkingDay>()
const shift = shallowRef<Stretch>()
watch(day, () => (shift.value = undefined))

const days = computed(() => {
  const finish = plan.reduce((latest, { end }) => Math.max(latest, end), 0)
  return [
    { value: undefined, label: instance.now ? 'All from now' : 'The whole plan' },
    ...workingDays(instance, finish).map((value) => ({ value, label: value.label })),
  ]
})
const shifts = computed(() => [
  { value: undefined, label: 'The whole day' },
  ...(day.value?.shifts ?? []).map((value) => ({ value, label: value.label.replace(/.*, /, '') })),
])
const headers = computed(() => ownColumns(instance))
const chosen = computed(() => chosenColumns(instance, project.display.columns))

function choose(header: string, isChosen: boolean): void {
  const others = chosen.value.filter((other) => other !== header)
  project.setDisplay({ columns: isChosen ? [...others, header] : others })
}

function save(kind: ExportKind): void {
  emit('close')
  void exportPlan(kind, { audience: 'floor', stretch: shift.value ?? day.value })
}
</script>

<template>
  <UiDialog
    open
    title="Dispatch lists"
    description="A list for each machine, to hand out."
    @update:open="emit('close')"
    @submit="save('pdf')"
  >
    <div class="fields field-grid">
      <SelectField v-model="day" label="Day" :options="days" />
      <SelectField
        v-if="instance.calendar"
        v-model="shift"
        label="Shift"
        :options="shifts"
        :disabled="shifts.length === 1"
      />
    </div>
    <fieldset v-if="headers.length > 0">
      <legend class="muted">Your columns, here and in the Plan view</legend>
      <CheckField
        v-for="header in headers"
        :key="header"
        :label="header"
        :model-value="chosen.includes(header)"
        @update:model-value="choose(header, $event)"
      />
    </fieldset>
    <template #footer>
      <UiButton @click="save('xlsx')">Save workbook…</UiButton>
      <UiButton type="submit" variant="primary">Save PDF…</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  --columns: 2;
}
fieldset {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-4);
  margin: 0;
  padding: 0;
  border: none;
}
legend {
  margin-bottom: var(--space-1);
  padding: 0;
}
</style>
