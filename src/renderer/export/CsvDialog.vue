<script setup lang="ts">
import { CSV_FORMS, marksOf, type CsvForm } from '@shared/export/csv-form'
import { host } from '../host'
import { usePreferencesStore } from '../stores/preferences'
import { SelectField, UiButton, UiDialog } from '../ui'
import { useExport } from './use-export'

const open = defineModel<boolean>('open', { required: true })
const preferences = usePreferencesStore()
const { exportPlan } = useExport()

const NAMES: Record<CsvForm, string> = {
  regional: 'For Excel on this computer',
  comma: 'Commas, decimal point',
  semicolon: 'Semicolons, decimal comma',
  'semicolon-point': 'Semicolons, decimal point',
  plain: 'Plain, for another program',
}
const options = CSV_FORMS.map((value) => ({ value, label: NAMES[value] }))

function sampleOf(form: CsvForm): string {
  const { separator, decimalMark } = marksOf(form, host.locale)
  return [form === 'plain' ? '004700' : '="004700"', 'Drill 1', `12${decimalMark}5`].join(separator)
}

function save(): void {
  open.value = false
  void exportPlan('csv')
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Form of CSV"
    description="Your choice holds for every CSV file from now on."
    @submit="save"
  >
    <SelectField v-model="preferences.csvForm" label="Form" :options />
    <p>
      A line looks like this: <code>{{ sampleOf(preferences.csvForm) }}</code>
    </p>
    <p class="muted">
      {{
        preferences.csvForm === 'plain'
          ? 'Every text is written as it is. Excel would make 4700 of this id, and run one that begins with =.'
          : 'The marks around the id keep its zeros in Excel. Other programs read them as part of it.'
      }}
    </p>
    <template #footer>
      <UiButton type="submit" variant="primary">Save CSV…</UiButton>
    </template>
  </UiDialog>
</template>
