<script setup lang="ts">
import { computed } from 'vue'
import type { MachineUse } from '@shared/desk/summary'
import { formatDuration } from '@shared/model/format'
import { VirtualTable, type Column } from '../../ui'
import { formatWholePercent } from '../wording'
import { numberColumn, textColumn, widthFor } from './columns'

const { machines } = defineProps<{ machines: MachineUse[] }>()

const columns = computed((): Column<MachineUse>[] => [
  textColumn('Machine', widthFor(machines.map((use) => use.machine)), (use) => use.machine),
  numberColumn('Utilisation', 140, (use) => use.utilisation, formatWholePercent),
  numberColumn('Jobs', 60, (use) => use.jobs),
  numberColumn('Late', 60, (use) => use.lateJobs),
  numberColumn('Running', 104, (use) => use.runMinutes, formatDuration),
  numberColumn('Changeovers', 104, (use) => use.changeoverMinutes, formatDuration),
  numberColumn('Cost of waiting', 120, (use) => use.waitingCost),
])
</script>

<template>
  <VirtualTable label="Use of the machines" :rows="machines" :columns :row-key="(use) => use.machine">
    <template #utilisation="{ row }">
      <span class="row">
        <span class="gauge grow"><span :style="{ width: formatWholePercent(row.utilisation) }" /></span>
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
  width: 36px;
}
</style>
