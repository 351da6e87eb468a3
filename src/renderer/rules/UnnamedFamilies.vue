<script setup lang="ts">
import { computed } from 'vue'
import { familyMatcher, namedFamilies } from '@shared/model/families'
import { formatList } from '@shared/model/format'
import { familiesOf, renameFamily } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { UiButton, UiNotice } from '../ui'

/** A family that no changeover names takes no time to change to or from, which may be a slip of the pen. */
const { stated, attempt } = useDataEdits()

const named = computed(() => namedFamilies(stated.value))
const unnamed = computed(() =>
  named.value.size > 0 ? familiesOf(stated.value).filter((family) => !named.value.has(family)) : [],
)
const misspelt = computed(() => {
  const match = familyMatcher(named.value)
  const typed = unnamed.value.find((family) => !match(family).isUnnamed)
  return typed === undefined ? null : { typed, meant: match(typed).family }
})

function respell(): void {
  const { typed, meant } = misspelt.value!
  attempt(`Spell ${typed} as ${meant}`, (data) => renameFamily(data, typed, meant))
}
</script>

<template>
  <UiNotice v-if="unnamed.length > 0" class="unnamed" tone="warning">
    No changeover names {{ formatList(unnamed) }}, so changing to or from
    {{ unnamed.length > 1 ? 'them' : 'it' }} takes no time.
    <template v-if="misspelt" #actions>
      <UiButton @click="respell">Spell {{ misspelt.typed }} as {{ misspelt.meant }}</UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.unnamed {
  flex: none;
  margin: var(--space-3) var(--space-4) 0;
}
</style>
