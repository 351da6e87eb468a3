<script setup lang="ts">
import { FileDown, RotateCcw } from '@lucide/vue'
import { computed } from 'vue'
import type { Method } from '@shared/model/result'
import { DEFAULT_PREFERENCES } from '@shared/project/preferences'
import type { GaAtcSettings } from '@shared/solvers/settings'
import { useProjectStore, useRunStore } from '../stores'
import { NumberField, SelectField, UiButton } from '../ui'
import type { InputProps } from '../ui/field'
import type { NumberRange } from '../ui/typed-values'
import { exportLp } from './lp-export'
import { METHOD_WORDS } from './run-words'

const METHOD_OPTIONS = Object.entries(METHOD_WORDS).map(([value, { label }]) => ({
  value: value as Method,
  label,
}))
const SHARE = { min: 0, max: 1 }
const GA_ATC_FIELDS: Record<keyof GaAtcSettings, InputProps & NumberRange> = {
  population: { label: 'Population', integer: true, min: 2, max: 10_000 },
  replacementShare: { label: 'Replacement', ...SHARE },
  crossoverRate: { label: 'Crossover rate', ...SHARE },
  mutationRate: { label: 'Mutation rate', ...SHARE },
  overloadWeight: { label: 'Overload weight', min: 0 },
  k: { label: 'Look-ahead k', min: 0.01, optional: true, placeholder: "ATCH's best" },
}

defineProps<{ automaticWorkers: number | null }>()
const project = useProjectStore()
const run = useRunStore()

const method = computed(() => run.settings.method)
// A limit left over from another method still applies, so it stays in sight.
const shows = (limit: 'generations' | 'stall', methods: string[]): boolean =>
  methods.includes(method.value) || run.settings[limit] !== null
</script>

<template>
  <details>
    <summary>
      Advanced<span v-if="method !== DEFAULT_PREFERENCES.settings.method" class="muted"
        >: {{ METHOD_WORDS[method].label }}</span
      >
    </summary>
    <div class="stack">
      <SelectField
        label="Method"
        :options="METHOD_OPTIONS"
        :hint="METHOD_WORDS[method].text"
        :model-value="method"
        @update:model-value="run.configure({ method: $event })"
      />
      <div class="field-grid">
        <NumberField
          label="Seed"
          integer
          :min="0"
          :model-value="run.settings.seed"
          @update:model-value="run.configure({ seed: $event })"
        />
        <NumberField
          label="Workers"
          optional
          integer
          :min="1"
          :max="64"
          :placeholder="`Automatic: ${automaticWorkers}`"
          :model-value="run.settings.workers"
          @update:model-value="run.configure({ workers: $event ?? null })"
        />
        <NumberField
          v-if="shows('generations', ['memetic', 'ga-atc'])"
          label="Generations"
          optional
          integer
          :min="1"
          :placeholder="method === 'ga-atc' ? 'Automatic' : 'No limit'"
          :hint="method === 'ga-atc' ? 'In each period' : 'In all'"
          :model-value="run.settings.generations"
          @update:model-value="run.configure({ generations: $event ?? null })"
        />
        <NumberField
          v-if="shows('stall', ['memetic'])"
          label="Stall"
          optional
          integer
          :min="1"
          placeholder="No limit"
          hint="Generations without a gain"
          :model-value="run.settings.stall"
          @update:model-value="run.configure({ stall: $event ?? null })"
        />
      </div>
      <div v-if="method === 'ga-atc'" class="field-grid">
        <NumberField
          v-for="(field, key) in GA_ATC_FIELDS"
          :key
          v-bind="field"
          :model-value="run.settings.gaAtc[key]"
          @update:model-value="run.configure({ gaAtc: { ...run.settings.gaAtc, [key]: $event ?? null } })"
        />
      </div>
      <UiButton :icon="RotateCcw" @click="run.configure({ ...DEFAULT_PREFERENCES.settings, method })"
        >Restore the defaults</UiButton
      >
      <UiButton v-if="project.instance?.periodLength" :icon="FileDown" @click="exportLp"
        >Export the MIP as an LP file…</UiButton
      >
    </div>
  </details>
</template>

<style scoped>
details {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
details[open] summary {
  margin-bottom: var(--space-3);
}
</style>
