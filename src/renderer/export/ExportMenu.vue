<script setup lang="ts">
import { Download, FileBraces, FileSpreadsheet, FileText, Printer } from '@lucide/vue'
import { UiButton, UiMenu, type MenuItem } from '../ui'
import { useExport } from './use-export'

const { exportPlan } = useExport()

const items: MenuItem[] = [
  { label: 'Excel workbook…', hint: 'all lists', icon: FileSpreadsheet, action: () => exportPlan('xlsx') },
  { label: 'PDF…', hint: 'to print', icon: Printer, action: () => exportPlan('pdf') },
  { label: 'CSV…', hint: 'the schedule', icon: FileText, action: () => exportPlan('csv') },
  { label: 'JSON…', hint: 'for programs', icon: FileBraces, action: () => exportPlan('json') },
]
</script>

<template>
  <UiMenu :items>
    <UiButton :icon="Download">Export</UiButton>
  </UiMenu>
</template>
