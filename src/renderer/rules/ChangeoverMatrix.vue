<script setup lang="ts">
import { computed, ref } from 'vue'
import { setChangeover } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { NumberField, SelectField } from '../ui'

defineProps<{ families: string[] }>()
const { stated, attempt } = useDataEdits()
const machine = ref<string>()

const machines = computed(() => {
  const named = new Set(stated.value.changeovers?.map((row) => row.machine))
  const own = stated.value.machines.map(({ id }) => ({
    value: id,
    label: named.has(id) ? `${id} (has its own)` : id,
  }))
  return [{ value: undefined, label: 'All machines' }, ...own]
})
const minutes = computed(
  () =>
    new Map(
      stated.value.changeovers?.map((row) => [JSON.stringify([row.from, row.to, row.machine]), row.minutes]),
    ),
)
const minutesOf = (from: string, to: string, on?: string): number | undefined =>
  minutes.value.get(JSON.stringify([from, to, on]))

function change(from: string, to: string, value: number | undefined): void {
  attempt('Change a changeover', (data) => setChangeover(data, { from, to, machine: machine.value }, value))
}
</script>

<template>
  <div class="card-bar row">
    <SelectField v-model="machine" label="Machine" hide-label :options="machines" />
    <p class="muted grow">
      Minutes from the row's family to the column's. An empty cell takes
      {{ machine === undefined ? 'no time' : 'the time for all machines' }}.
    </p>
    <slot />
  </div>
  <div class="matrix grow">
    <table>
      <thead>
        <tr>
          <th scope="col" class="muted small">From ↓ To →</th>
          <th v-for="to in families" :key="to" scope="col" class="truncate" :title="to">{{ to }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="from in families" :key="from">
          <th scope="row" class="truncate" :title="from">{{ from }}</th>
          <td v-for="to in families" :key="to">
            <NumberField
              :label="`From ${from} to ${to}`"
              hide-label
              optional
              :min="0"
              :placeholder="machine === undefined ? undefined : minutesOf(from, to)?.toString()"
              :model-value="minutesOf(from, to, machine)"
              @update:model-value="change(from, to, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.matrix {
  padding: var(--space-3);
  overflow: auto;
}
th,
td {
  min-width: 72px;
  max-width: 112px;
  padding: 3px;
  font-weight: 600;
  text-align: left;
}
th[scope='row'] {
  max-width: 200px;
  padding-right: var(--space-3);
}
td {
  font-weight: 400;
  vertical-align: top;
}
td :deep(::placeholder) {
  font-style: italic;
}
</style>
