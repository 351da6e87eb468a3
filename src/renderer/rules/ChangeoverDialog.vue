<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { familyMatcher } from '@shared/model/families'
import { formatList } from '@shared/model/format'
import { InputError } from '@shared/model/input-error'
import type { Changeover } from '@shared/model/instance'
import { setChangeover } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { CheckField, EditDialog, NumberField, ParsedField, SelectField } from '../ui'

const { changeover, families } = defineProps<{ changeover?: Changeover; families: string[] }>()
const { stated, apply } = useDataEdits()

const typed = reactive({ from: families[0] ?? '', to: families[1] ?? '', minutes: 15, ...changeover })
const title = changeover ? 'Edit a changeover' : 'Add a changeover'
const machines = [
  { value: undefined, label: 'All machines' },
  ...stated.value.machines.map(({ id }) => ({ value: id, label: id })),
]

const match = familyMatcher(new Set(families))
const spell = (text: string): string => match(text).family
const unknown = computed(() =>
  [...new Set([typed.from, typed.to])]
    .filter(Boolean)
    .map(match)
    .filter(({ isUnnamed }) => isUnnamed),
)
const isNewFamily = ref(false)

function save(): void {
  if (unknown.value.length > 0 && !isNewFamily.value) {
    throw new InputError(
      unknown.value.map(
        ({ family, similar }) =>
          `No job has the family ${family}.${similar.length > 0 ? ` Did you mean ${similar.join(' or ')}?` : ''}`,
      ),
    )
  }
  apply(title, (data) =>
    setChangeover(changeover ? setChangeover(data, changeover, undefined) : data, typed, typed.minutes),
  )
}
</script>

<template>
  <EditDialog :title :apply="save">
    <div class="field-grid">
      <ParsedField
        v-model="typed.from"
        label="From family"
        :suggestions="families"
        :format="String"
        :parse="spell"
      />
      <ParsedField
        v-model="typed.to"
        label="To family"
        :suggestions="families"
        :format="String"
        :parse="spell"
      />
      <NumberField v-model="typed.minutes" label="Time" unit="min" :min="0" />
      <SelectField v-model="typed.machine" label="Machine" :options="machines" />
    </div>
    <CheckField
      v-if="unknown.length > 0"
      v-model="isNewFamily"
      :label="`Keep ${formatList(unknown.map(({ family }) => family))} for jobs that are still to come`"
    />
  </EditDialog>
</template>
