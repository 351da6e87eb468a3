<script setup lang="ts">
import { computed } from 'vue'
import { ENCODING_NAMES } from '@shared/import/mapping/labels'
import type { Preview } from '@shared/import/preview/preview'
import { ENCODINGS } from '@shared/import/mapping/roles'
import { LIMITS } from '@shared/model/limits'
import { formatWallClock } from '@shared/model/wall-clock'
import { CheckField, NumberField, ParsedField, SelectField } from '../ui'
import { readMoment } from '../ui/typed-dates'
import { useImportStore } from './import-store'
import { useCorrections } from './use-corrections'

const DATE_ORDERS = [
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
] as const
const ENCODING_OPTIONS = ENCODINGS.map((value) => ({ value, label: ENCODING_NAMES[value] }))

/** What holds for the whole file. A field shows only where the file gives it a meaning. */
const { values } = defineProps<{ values: Preview['values'] }>()
const store = useImportStore()
const { setMapping } = useCorrections()
const mapping = computed(() => store.options.mapping ?? {})
const wordWeights = computed(() => new Map(Object.entries(mapping.value.wordWeights ?? {})))

function weigh(word: string, weight: number | undefined): void {
  if (weight !== undefined) setMapping({ wordWeights: { ...mapping.value.wordWeights, [word]: weight } })
}
</script>

<template>
  <div class="field-grid">
    <ParsedField
      v-if="values.start"
      label="Plan start"
      :model-value="values.start"
      :format="String"
      :parse="(text) => formatWallClock(readMoment(text, 'start'))"
      @update:model-value="store.change({ start: $event })"
    />
    <SelectField
      v-if="values.dateOrder"
      label="Date order"
      :options="DATE_ORDERS"
      :model-value="values.dateOrder"
      @update:model-value="setMapping({ dateOrder: $event })"
    />
    <NumberField
      v-if="values.needsMachineCount"
      label="Identical machines"
      integer
      optional
      :min="1"
      :max="LIMITS.machines"
      :model-value="values.machines"
      @update:model-value="setMapping({ machines: $event })"
    />
    <SelectField
      v-if="values.encoding"
      label="Encoding"
      :options="ENCODING_OPTIONS"
      :model-value="values.encoding"
      @update:model-value="setMapping({ encoding: $event })"
    />
    <NumberField
      class="first"
      label="Period length"
      unit="min"
      optional
      placeholder="No AGV"
      :min="0.01"
      :disabled="store.options.periodLength !== undefined"
      :model-value="values.periodLength"
      @update:model-value="setMapping({ periodLength: $event })"
    />
    <NumberField
      label="AGV capacity"
      unit="jobs"
      integer
      optional
      placeholder="No limit"
      :min="1"
      :disabled="store.options.loadMax !== undefined"
      :model-value="values.loadMax"
      @update:model-value="setMapping({ loadMax: $event })"
    />
    <NumberField
      v-for="word in values.words"
      :key="word"
      :label="`Weight of “${word}”`"
      :min="0"
      :model-value="wordWeights.get(word)"
      @update:model-value="weigh(word, $event)"
    />
  </div>
  <CheckField
    v-if="values.hasPriority && values.words.length === 0"
    label="The lowest priority number is the most urgent"
    :model-value="mapping.reversePriority ?? false"
    @update:model-value="setMapping({ reversePriority: $event })"
  />
  <CheckField
    v-if="values.hasZeros"
    label="A time of 0 means that the job takes no time"
    :model-value="mapping.zeroIsTime ?? false"
    @update:model-value="setMapping({ zeroIsTime: $event })"
  />
</template>

<style scoped>
.first {
  grid-column: 1;
}
</style>
