<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Job } from '@shared/model/instance'
import { NumberField, SelectField } from '../../ui'

const UNITS = [
  { value: 'minutes', label: 'min left' },
  { value: 'share', label: '% done' },
  { value: 'pieces', label: 'pieces done' },
] as const
/** Only to offer a first value for the number of pieces, which the planner sees and can change. */
const QUANTITY = /qty|quantit|pieces|pcs|menge|stück|anzahl|cantidad/i

/** How far a job under way has come, in the planner's own terms. `minutes` is its whole run. */
const { job, minutes } = defineProps<{ job: Job; minutes: number }>()
const remaining = defineModel<number>({ required: true })

const unit = ref<(typeof UNITS)[number]['value']>('minutes')
const pieces = ref(
  Object.entries(job.extra ?? {})
    .map(([header, value]) => (QUANTITY.test(header) ? Number(value) : 0))
    .find((count) => count > 0),
)
const whole = computed(() => (unit.value === 'share' ? 100 : pieces.value))
const amount = computed(() => {
  if (unit.value === 'minutes') return Math.round(10 * remaining.value) / 10
  return whole.value && Math.round(whole.value * Math.max(0, 1 - (remaining.value / minutes || 0)))
})

function setAmount(value = 0): void {
  remaining.value =
    unit.value === 'minutes' ? value : (minutes * Math.max(0, whole.value! - value)) / whole.value!
}

/** The pieces done stay as they were entered. */
function setPieces(count: number | undefined): void {
  const done = amount.value
  pieces.value = count
  if (done !== undefined) setAmount(done)
}
</script>

<template>
  <div class="rest">
    <NumberField
      :label="`How far ${job.id} is`"
      hide-label
      :min="0"
      :max="unit === 'share' ? 100 : undefined"
      :disabled="amount === undefined"
      :model-value="amount"
      @update:model-value="setAmount"
    />
    <SelectField v-model="unit" :label="`Unit for ${job.id}`" hide-label :options="UNITS" />
    <template v-if="unit === 'pieces'">
      <NumberField
        :label="`All pieces of ${job.id}`"
        hide-label
        :min="1"
        :model-value="pieces"
        @update:model-value="setPieces"
      />
      <span class="muted">pieces in all</span>
    </template>
  </div>
</template>

<style scoped>
.rest {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 124px;
  align-items: baseline;
  gap: var(--space-1);
}
</style>
