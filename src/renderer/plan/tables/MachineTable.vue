<script setup lang="ts">
import { computed } from 'vue'
import type { MachineUse } from '@shared/desk/summary'
import { formatDuration } from '@shared/model/format'
import { numberColumn, textColumn, useKeptWidths, VirtualTable, type Column } from '../../ui'
import { formatWholePercent } from '../wording'

const { machines } = defineProps<{ machines: MachineUse[] }>()
const widths = useKeptWidths('plan-machines')

const columns = computed((): Column<MachineUse>[] => [
  textColumn('Machine', (use) => use.machine),
  { ...numberColumn('Utilisation', (use: MachineUse) => use.utilisation, formatWholePercent), width: 140 },
  numberColumn('Jobs', (use) => use.jobs),
  numberColumn('Late', (use) => use.lateJobs),
  numberColumn('Running', (use) => use.runMinutes, formatDuration),
  numberColumn('Changeovers', (use) => use.changeoverMinutes, formatDuration),
  numberColumn('Cost of waiting', (use) => use.waitingCost),
])
</script>

<template>
  <VirtualTable
    v-model:widths="widths"
    label="Use of the machines"
    :rows="machines"
    :columns
    :row-key="(use) => use.machine"
  >
    <template #utilisation="{ row }">
      <span class="row">
        <span class="gauge grow"><span :style="{ width: `${100 * row.utilisation}%` }" /></span>
        <span class="share">{{ formatWholePercent(row.utilisation) }}</span>
      </span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.gauge {
  display: flex;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

.gauge span {
  background: var(--accent);
}

.share {
  width: 40px;
}
</style>
