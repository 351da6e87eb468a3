<script setup lang="ts">
import { computed } from 'vue'
import type { MachineUse } from '@shared/desk/summary'
import { formatDuration } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { numberColumn, textColumn, useKeptWidths, VirtualTable, type Column } from '../../ui'
import { costWords, formatWholePercent } from '../wording'

const { instance, machines } = defineProps<{ instance: Instance; machines: MachineUse[] }>()
const widths = useKeptWidths('plan-machines')
const cost = computed(() => costWords(instance))

const columns = computed((): Column<MachineUse>[] => [
  textColumn('Machine', (use) => use.machine),
  { ...numberColumn('Utilisation', (use: MachineUse) => use.utilisation, formatWholePercent), width: 140 },
  numberColumn('Jobs', (use) => use.jobs),
  numberColumn('Late', (use) => use.lateJobs),
  numberColumn('Running', (use) => use.runMinutes, formatDuration),
  numberColumn('Changeovers', (use) => use.changeoverMinutes, formatDuration),
  numberColumn(`${cost.value.label} from waiting`, (use) => use.waitingCost, cost.value.format),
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
