<script setup lang="ts">
import { SHEET_KIND_NAMES } from '@shared/import/mapping/labels'
import type { SheetPreview } from '@shared/import/preview/sheet-preview'
import { ROLES_OF, SHEET_KINDS } from '@shared/import/mapping/roles'
import { formatCount, formatNumber } from '@shared/model/format'
import { CheckField, NumberField, SelectField } from '../ui'
import { useCorrections } from './use-corrections'

const KINDS = SHEET_KINDS.map((value) => ({ value, label: SHEET_KIND_NAMES[value] }))

const { sheet } = defineProps<{ sheet: SheetPreview }>()
const { setLayout } = useCorrections()
</script>

<template>
  <div class="sheet-bar card-bar row">
    <SelectField
      label="This sheet holds"
      :options="KINDS"
      :model-value="sheet.kind"
      @update:model-value="setLayout(sheet.name, { kind: $event })"
    />
    <template v-if="ROLES_OF[sheet.kind].length > 0">
      <NumberField
        class="header-row"
        :label="sheet.transposed ? 'Headers in column' : 'Headers in row'"
        integer
        optional
        placeholder="None"
        :min="0"
        :model-value="sheet.headerRow + 1 || undefined"
        @update:model-value="setLayout(sheet.name, { headerRow: $event ?? 0, transposed: sheet.transposed })"
      />
      <CheckField
        label="Records run across"
        :model-value="sheet.transposed"
        @update:model-value="setLayout(sheet.name, { transposed: $event })"
      />
    </template>
    <span class="grow" />
    <span class="muted small">
      {{ sheet.shownRecordCount < sheet.recordCount ? `${formatNumber(sheet.shownRecordCount)} of` : '' }}
      {{ formatCount(sheet.recordCount, 'row') }}
    </span>
  </div>
</template>

<style scoped>
.sheet-bar {
  gap: var(--space-4);
  white-space: nowrap;
}
.sheet-bar :deep(.field) {
  display: flex;
  flex-direction: row;
  align-items: center;
  gap: var(--space-2);
}
.sheet-bar :deep(.label) {
  flex: none;
}
.header-row :deep(input) {
  width: 56px;
}
</style>
