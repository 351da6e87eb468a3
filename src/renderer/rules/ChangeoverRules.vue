<script setup lang="ts">
import { ArrowRightLeft, Grid3x3, List } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatNumber } from '@shared/model/format'
import type { Changeover } from '@shared/model/instance'
import { familiesOf, setChangeover } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { EditableList, EmptyState, UiButton, type Column } from '../ui'
import ChangeoverDialog from './ChangeoverDialog.vue'
import ChangeoverMatrix from './ChangeoverMatrix.vue'
import UnnamedFamilies from './UnnamedFamilies.vue'

/** Beyond this, as with changeovers by job, a matrix of fields is no longer of use. */
const MOST_IN_MATRIX = 25
const COLUMNS: Column<Changeover>[] = [
  { key: 'from', label: 'From family', text: (row) => row.from, sortBy: (row) => row.from },
  { key: 'to', label: 'To family', text: (row) => row.to, sortBy: (row) => row.to },
  {
    key: 'machine',
    label: 'Machine',
    text: (row) => row.machine ?? 'All machines',
    sortBy: (row) => row.machine,
  },
  {
    key: 'minutes',
    label: 'Minutes',
    numeric: true,
    text: (row) => formatNumber(row.minutes),
    sortBy: (row) => row.minutes,
  },
]

const { stated, attempt } = useDataEdits()
const families = computed(() => familiesOf(stated.value))
const fitsMatrix = computed(() => families.value.length > 1 && families.value.length <= MOST_IN_MATRIX)
const showsMatrix = ref(fitsMatrix.value)
</script>

<template>
  <UnnamedFamilies />
  <ChangeoverMatrix v-if="showsMatrix && fitsMatrix" :families>
    <UiButton :icon="List" @click="showsMatrix = false">Show as a list</UiButton>
  </ChangeoverMatrix>
  <EditableList
    v-else
    label="Changeovers"
    noun="changeover"
    :rows="stated.changeovers ?? []"
    :columns="COLUMNS"
    :row-key="({ from, to, machine }) => JSON.stringify([from, to, machine])"
    @remove="(row) => attempt('Remove a changeover', (data) => setChangeover(data, row, undefined))"
  >
    <template #tools>
      <p class="muted grow">A row that names a machine wins over one for all machines.</p>
      <UiButton v-if="fitsMatrix" :icon="Grid3x3" @click="showsMatrix = true">Show as a matrix</UiButton>
    </template>
    <template #empty>
      <EmptyState
        :icon="ArrowRightLeft"
        title="No changeovers"
        text="Give jobs a family under Jobs, then add the time that a machine needs to go from one family to another."
      />
    </template>
    <template #dialog="{ row, close }"
      ><ChangeoverDialog :changeover="row" :families @close="close"
    /></template>
  </EditableList>
</template>
