<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Question } from '@shared/import/findings'
import { ENCODING_NAMES } from '@shared/import/mapping/labels'
import type { Preview } from '@shared/import/preview/preview'
import { ENCODINGS } from '@shared/import/mapping/roles'
import { CheckField, NumberField, SelectField, UiButton } from '../ui'
import { useImportStore } from './import-store'
import OptionField from './OptionField.vue'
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
const wantsAgv = ref(false)
const showsAgv = computed(() => wantsAgv.value || (values.periodLength ?? values.loadMax) !== undefined)

/** Then the field stands in its question. */
function isAsked(option: Question['asks']): boolean {
  return store.preview!.problems.some(({ asks }) => asks === option)
}

function weigh(word: string, weight: number | undefined): void {
  if (weight !== undefined) setMapping({ wordWeights: { ...mapping.value.wordWeights, [word]: weight } })
}
</script>

<template>
  <div class="field-grid">
    <OptionField v-if="values.start && !isAsked('start')" class="wide" option="start" :values />
    <OptionField v-if="store.options.now !== undefined" class="wide" option="now" :values />
    <SelectField
      v-if="values.dateOrder"
      label="Date order"
      :options="DATE_ORDERS"
      :model-value="values.dateOrder"
      @update:model-value="setMapping({ dateOrder: $event })"
    />
    <OptionField v-if="values.needsMachineCount && !isAsked('machines')" option="machines" :values />
    <SelectField
      v-if="values.encoding"
      label="Encoding"
      :options="ENCODING_OPTIONS"
      :model-value="values.encoding"
      @update:model-value="setMapping({ encoding: $event })"
    />
    <OptionField v-if="showsAgv && !isAsked('periodLength')" class="first" option="periodLength" :values />
    <NumberField
      v-if="showsAgv"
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
  <div v-if="!showsAgv && !isAsked('periodLength')">
    <UiButton variant="ghost" class="muted" @click="wantsAgv = true">Add an AGV…</UiButton>
  </div>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}
.first {
  grid-column: 1;
}
</style>
