<script setup lang="ts">
import {
  ClockAlert,
  Download,
  FileBraces,
  FileSpreadsheet,
  FileText,
  ListChecks,
  Printer,
  Settings2,
} from '@lucide/vue'
import { computed, ref } from 'vue'
import { useProjectStore } from '../stores'
import { usePreferencesStore } from '../stores/preferences'
import { UiButton, UiMenu, type MenuItem } from '../ui'
import CsvDialog from './CsvDialog.vue'
import DispatchDialog from './DispatchDialog.vue'
import { useExport } from './use-export'

const project = useProjectStore()
const preferences = usePreferencesStore()
const { exportPlan } = useExport()
const [asksDispatch, asksCsv] = [ref(false), ref(false)]

const items = computed((): MenuItem[] => [
  { label: 'Excel workbook…', hint: 'all lists', icon: FileSpreadsheet, action: () => exportPlan('xlsx') },
  { label: 'PDF…', hint: 'to print', icon: Printer, action: () => exportPlan('pdf') },
  {
    label: 'Dispatch lists…',
    hint: 'a day or a shift',
    icon: ListChecks,
    separated: true,
    action: () => (asksDispatch.value = true),
  },
  {
    label: 'Late orders…',
    hint: 'a PDF for sales',
    icon: ClockAlert,
    action: () => exportPlan('pdf', { audience: 'sales' }),
  },
  {
    label: 'CSV…',
    hint: preferences.csvForm === 'plain' ? 'plain' : 'the schedule',
    icon: FileText,
    separated: true,
    action: () => exportPlan('csv'),
  },
  { label: 'Form of CSV…', hint: 'separators, plain', icon: Settings2, action: () => (asksCsv.value = true) },
  { label: 'JSON…', hint: 'for programs', icon: FileBraces, action: () => exportPlan('json') },
])
</script>

<template>
  <UiMenu :items>
    <UiButton
      :icon="Download"
      :why-not="project.planState === 'broken' && 'The plan no longer fits the data. Solve again first.'"
      >Export</UiButton
    >
  </UiMenu>
  <DispatchDialog
    v-if="asksDispatch && project.instance && project.plan"
    :instance="project.instance"
    :plan="project.plan"
    @close="asksDispatch = false"
  />
  <CsvDialog v-model:open="asksCsv" />
</template>
