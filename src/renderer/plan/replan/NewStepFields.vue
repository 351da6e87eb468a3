<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { NewStep } from '@shared/desk/new-order'
import type { Instance } from '@shared/model/instance'
import { NumberField, ParsedField, UiButton } from '../../ui'

/** `number` is left out for the only step of an order. */
const { instance } = defineProps<{ instance: Instance; number?: number }>()
const step = defineModel<NewStep>({ required: true })
const emit = defineEmits<{ remove: [] }>()

const families = computed(() => [...new Set(instance.jobs.flatMap(({ family }) => family ?? []))])
const tools = computed(() => instance.tools?.map(({ id }) => id) ?? [])

function change(changes: Partial<NewStep>): void {
  step.value = { ...step.value, ...changes }
}

/** `pom` is the family `POM`: as another family it would need no changeover. */
function spelledAsIn(known: string[], text: string): string | undefined {
  return (
    known.find((name) => name === text) ?? known.find((name) => name.toLowerCase() === text.toLowerCase())
  )
}

function readTools(text: string): string[] {
  const names = spelledAsIn(tools.value, text) ? [text] : text.split(',').map((name) => name.trim())
  const ids = names.filter(Boolean).map((name) => {
    const id = spelledAsIn(tools.value, name)
    if (!id) throw new Error(`There is no tool ${name}.`)
    return id
  })
  return [...new Set(ids)]
}
</script>

<template>
  <fieldset :aria-label="number ? `Step ${number}` : undefined">
    <legend class="row">
      <b>{{ number ? `Step ${number}: minutes` : 'Minutes' }} on each machine.</b>
      <span class="muted grow">Leave empty where it cannot run.</span>
      <UiButton
        v-if="number"
        variant="ghost"
        :icon="Trash2"
        :label="`Remove step ${number}`"
        @click="emit('remove')"
      />
    </legend>
    <div class="field-grid" style="--columns: 6">
      <NumberField
        v-for="({ id }, at) in instance.machines"
        :key="id"
        :label="id"
        optional
        :min="0"
        :model-value="step.times[at]"
        @update:model-value="change({ times: step.times.with(at, $event ?? null) })"
      />
    </div>
    <div class="field-grid needs" style="--columns: 3">
      <ParsedField
        v-if="families.length > 0"
        label="Family"
        optional
        :suggestions="families"
        :format="String"
        :parse="(text) => spelledAsIn(families, text) ?? text"
        :model-value="step.family"
        @update:model-value="change({ family: $event })"
      />
      <ParsedField
        v-if="tools.length > 0"
        label="Tools"
        optional
        :suggestions="tools"
        :format="(ids: string[]) => ids.join(', ')"
        :parse="readTools"
        :model-value="step.tools"
        @update:model-value="change({ tools: $event })"
      />
      <NumberField
        v-if="number && number > 1"
        label="Wait before it"
        unit="min"
        optional
        :min="0"
        :model-value="step.wait"
        @update:model-value="change({ wait: $event })"
      />
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  width: 100%;
  margin-bottom: var(--space-1);
}

.needs:has(> *) {
  margin-top: var(--space-2);
}
</style>
