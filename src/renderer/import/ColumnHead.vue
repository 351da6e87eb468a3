<script setup lang="ts">
import { computed } from 'vue'
import { DECIMAL_NAMES, PER_NAMES, roleName, UNIT_NAMES } from '@shared/import/mapping/labels'
import type { ColumnMapping } from '@shared/import/mapping/mapping'
import type { ColumnPreview, SheetPreview } from '@shared/import/preview/sheet-preview'
import {
  DECIMALS,
  measureOf,
  PERS,
  ROLES_OF,
  UNITS_OF,
  type Role,
  type Unit,
} from '@shared/import/mapping/roles'
import { SelectField } from '../ui'
import { useCorrections } from './use-corrections'

const PER_OPTIONS = PERS.map((value) => ({ value, label: PER_NAMES[value] }))
const DECIMAL_OPTIONS = [
  { value: undefined, label: 'marks: automatic' },
  ...DECIMALS.map((value) => ({ value, label: DECIMAL_NAMES[value] })),
]

const { sheet, column } = defineProps<{ sheet: SheetPreview; column: ColumnPreview }>()
const { setColumn } = useCorrections()

const roles = computed(() =>
  [...ROLES_OF[sheet.kind], 'extra' as const].map((value: Role) => ({
    value,
    label: roleName(sheet.kind, value),
  })),
)
const measure = computed(() => measureOf(sheet.kind, column.role))
const units = computed(() =>
  (measure.value ? UNITS_OF[measure.value] : []).map((value: Unit) => ({ value, label: UNIT_NAMES[value] })),
)
const canBePerPiece = computed(
  () =>
    ['time', 'machine-time', 'stage-time'].includes(column.role) &&
    (sheet.kind === 'routing' ||
      column.per !== undefined ||
      sheet.columns.some(({ role }) => role === 'quantity')),
)

function set(change: Omit<ColumnMapping, 'header'>): void {
  setColumn(sheet, { header: column.header, ...change })
}
</script>

<template>
  <div class="head">
    <div class="truncate" :title="column.header">{{ column.header }}</div>
    <template v-if="roles.length > 1">
      <SelectField
        :label="`Role of ${column.header}`"
        hide-label
        :options="roles"
        :model-value="column.role"
        @update:model-value="set({ role: $event })"
      />
      <span v-if="measure && column.holds" class="holds muted">{{
        column.holds === 'date' ? 'dates' : 'hours and minutes'
      }}</span>
      <SelectField
        v-else-if="measure"
        :label="`Unit of ${column.header}`"
        hide-label
        :options="units"
        :model-value="column.unit ?? units[0].value"
        @update:model-value="set({ unit: $event })"
      />
      <SelectField
        v-if="canBePerPiece"
        :label="`Basis of ${column.header}`"
        hide-label
        :options="PER_OPTIONS"
        :model-value="column.per ?? 'lot'"
        @update:model-value="set({ per: $event })"
      />
      <SelectField
        v-if="column.hasMarks"
        :label="`Number format of ${column.header}`"
        hide-label
        :options="DECIMAL_OPTIONS"
        :model-value="column.decimal"
        @update:model-value="set({ decimal: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.head {
  --control-height: 26px;
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}
.head :deep(select),
.holds {
  padding: 0 2px;
  font-size: var(--text-small);
  font-weight: 400;
}
.head :deep(select) {
  padding-right: 22px;
  text-overflow: ellipsis;
}
.holds {
  padding-left: 7px;
  line-height: var(--control-height);
}
</style>
