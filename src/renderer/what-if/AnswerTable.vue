<script setup lang="ts" generic="Row extends AnswerRow">
import { computed } from 'vue'
import type { Instance } from '@shared/model/instance'
import type { MeasureName } from '@shared/model/measures'
import type { Answer } from '@shared/what-if/what-if'
import { formatFigure, quantityOf } from '../solve/quantity'
import { shownMeasures } from '../solve/shown-measures'
import { formatDifference, type AnswerRow } from './answer-rows'

/** Plans side by side, with the `leading` measures first. The slot holds a row's action. */
const { rows, instance, leading } = defineProps<{
  label: string
  noun: string
  rows: Row[]
  instance: Instance
  leading: MeasureName[]
}>()
defineSlots<{ default(props: { row: Row }): unknown }>()

const names = computed(() => [...new Set([...leading, ...shownMeasures(instance, [])])])
const baseline = computed(() => rows.find(({ isBaseline }) => isBaseline)?.answer)

function cellsOf(answer: Answer): { name: MeasureName; figure: string; difference: string }[] {
  return names.value.map((name) => ({
    name,
    figure: formatFigure(name, answer.measures, instance, answer),
    difference: formatDifference(name, instance, answer, baseline.value ?? answer),
  }))
}
</script>

<template>
  <div class="answers card" tabindex="0" role="region" aria-label="Results">
    <table class="table" :aria-label="label">
      <thead>
        <tr>
          <th scope="col">{{ noun }}</th>
          <th v-for="name in names" :key="name" scope="col" class="numeric">
            {{ quantityOf(name, instance).label }}
          </th>
          <th scope="col" class="action"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.name" :class="{ baseline: row.isBaseline, picked: row.isPicked }">
          <th scope="row">{{ row.name }}</th>
          <template v-if="row.answer">
            <td v-for="{ name, figure, difference } in cellsOf(row.answer)" :key="name" class="numeric">
              {{ figure }}
              <div v-if="difference" :class="['small', difference.startsWith('−') ? 'saved' : 'muted']">
                {{ difference }}
              </div>
            </td>
          </template>
          <td v-else :colspan="names.length" :class="row.hasFailed ? 'problem' : 'muted'">{{ row.state }}</td>
          <td class="numeric action"><slot :row /></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.answers {
  position: relative;
  flex: 0 1 auto;
  min-height: 110px;
  overflow: auto;
}
thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
}
tbody tr {
  height: 42px;
}
.table tbody :is(td, th) {
  padding-block: 0;
  line-height: 1.25;
}
tbody th {
  font-weight: normal;
  overflow-wrap: anywhere;
}
td.numeric {
  white-space: nowrap;
}
.action {
  width: 120px;
}
.baseline,
.baseline th {
  background: var(--surface-muted);
  font-weight: 600;
}
.picked {
  background: var(--accent-soft);
}
.saved {
  color: var(--success);
}
.problem {
  color: var(--warning);
}
</style>
