<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { familyMatcher, namedFamilies, type FamilyMatch } from '@shared/model/families'
import { nameFinder } from '@shared/model/names'
import { familiesOf } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { ParsedField, UiButton } from '../ui'

/** Spells a family as the shop does, and asks before it takes a new one that no changeover names. */
defineProps<{ label: string; hint?: string }>()
const family = defineModel<string | undefined>({ required: true })
const { stated } = useDataEdits()

const known = computed(() => familiesOf(stated.value))
const asked = shallowRef<FamilyMatch | null>(null)
let confirmed: string | undefined

function parse(typed: string): string {
  const match = familyMatcher(namedFamilies(stated.value))(typed)
  if (!match.isUnnamed || typed === confirmed) return match.family
  const inUse = nameFinder(known.value)(typed)
  if (inUse !== undefined) return inUse
  asked.value = match
  throw new Error(`No changeover names “${typed}”.`)
}

function confirm(enter: (family: string) => void, name: string): void {
  confirmed = name
  enter(name)
}
</script>

<template>
  <ParsedField v-model="family" :label :hint optional :suggestions="known" :format="String" :parse>
    <template #remedy="{ enter }">
      <div v-if="asked" class="answers small">
        <UiButton v-for="name in asked.similar" :key="name" @click="enter(name)">Use {{ name }}</UiButton>
        <UiButton @click="confirm(enter, asked.family)">It needs no changeover</UiButton>
      </div>
    </template>
  </ParsedField>
</template>

<style scoped>
.answers {
  --control-height: 26px;
  display: flex;
  flex-wrap: wrap;
  order: 1;
  gap: var(--space-1);
}
</style>
