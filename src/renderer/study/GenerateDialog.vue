<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { formatCount } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import {
  AGV_PLACES_PER_MACHINE,
  DEFAULT_RECIPE,
  generateInstance,
  jobCount,
  type Recipe,
} from '@shared/study/generator'
import { instanceFile, type InstanceFormat } from '@shared/study/instance-file'
import { formatProductMix, parseProductMix } from '@shared/study/product-mix'
import { saveWithNotice } from '../export/save-file'
import { host } from '../host'
import { problemsOf } from '../stores'
import { useDocumentStore } from '../stores/document'
import { NumberField, ParsedField, UiButton, UiDialog, UiMenu, UiNotice, type MenuItem } from '../ui'
import DueRoundingField from './DueRoundingField.vue'

const COUNT = { min: 1, integer: true }
const SHARE = { min: 0, max: 1 }

const open = defineModel<boolean>('open', { required: true })
const documents = useDocumentStore()
const recipe = shallowRef(DEFAULT_RECIPE)
const problems = shallowRef<string[]>([])

const fields = computed(
  () =>
    [
      { name: 'machines', label: 'Machines', ...COUNT },
      { name: 'periods', label: 'Periods', ...COUNT },
      { name: 'jobsPerPeriod', label: 'Jobs per period and machine', ...COUNT },
      { name: 'periodLength', label: 'Period length', unit: 'min', min: 1 },
      {
        name: 'loadMax',
        label: 'AGV capacity',
        unit: 'jobs',
        optional: true,
        placeholder: String(AGV_PLACES_PER_MACHINE * recipe.value.machines),
        ...COUNT,
      },
      { name: 'seed', label: 'Seed', min: 0, integer: true },
      { name: 'alpha', label: 'α: spread of releases', ...SHARE },
      { name: 'beta', label: 'β: spread of due dates', ...SHARE },
    ] as const,
)

const saveItems: MenuItem[] = [
  { label: 'Excel workbook…', action: () => save('xlsx') },
  { label: 'JSON…', action: () => save('json') },
]

function change(changes: Partial<Recipe>): void {
  recipe.value = { ...recipe.value, ...changes }
  problems.value = []
}

function generate(): Instance | null {
  try {
    return generateInstance(recipe.value)
  } catch (error) {
    problems.value = problemsOf(error)
    return null
  }
}

async function save(kind: InstanceFormat): Promise<void> {
  const instance = generate()
  if (!instance) return
  const suggestedName = `${instance.name}.${kind}`
  const isSaved = await saveWithNotice('the instance', async () =>
    host.saveFile({ kind, suggestedName, bytes: await instanceFile(kind, instance) }),
  )
  if (isSaved) open.value = false
}

async function openAsProject(): Promise<void> {
  const instance = generate()
  if (!instance) return
  open.value = false
  await documents.openInstance(instance.name!, instance)
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Generate an instance"
    description="Random jobs after Table 1 of the paper. The same values give the same instance."
    :width="640"
    @submit="openAsProject"
  >
    <div class="fields field-grid">
      <NumberField
        v-for="{ name, ...field } in fields"
        :key="name"
        v-bind="field"
        :model-value="recipe[name]"
        @update:model-value="change({ [name]: $event })"
      />
    </div>
    <ParsedField
      label="Product mix"
      hint="Minutes on a standard machine, each with an optional share: 30:3, 90:1"
      :format="formatProductMix"
      :parse="parseProductMix"
      :model-value="recipe.products"
      @update:model-value="change({ products: $event })"
    />
    <DueRoundingField
      :model-value="recipe.dueRounding"
      @update:model-value="change({ dueRounding: $event })"
    />
    <UiNotice v-if="problems.length > 0" tone="danger" :details="problems" />
    <template #footer>
      <span class="grow muted">{{ formatCount(jobCount(recipe), 'job') }}</span>
      <UiMenu :items="saveItems"><UiButton>Save as</UiButton></UiMenu>
      <UiButton type="submit" variant="primary">Open it</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  --columns: 3;
}
</style>
