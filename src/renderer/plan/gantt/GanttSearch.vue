<script setup lang="ts">
import { computed } from 'vue'
import type { ScheduledJob } from '@shared/desk/schedule'
import { formatNumber } from '@shared/model/format'
import { SearchField } from '../../ui'

const { found } = defineProps<{ found: ScheduledJob[] | null }>()
const query = defineModel<string>('query', { required: true })
const selected = defineModel<ScheduledJob | undefined>('selected', { required: true })

const index = computed(() => found?.findIndex((entry) => entry === selected.value) ?? -1)
const tally = computed(() => {
  if (!found) return ''
  if (found.length === 0) return 'No match'
  const count = formatNumber(found.length)
  return index.value < 0 ? `${count} found` : `${formatNumber(index.value + 1)} of ${count}`
})

function step({ shiftKey }: KeyboardEvent): void {
  if (found?.length)
    selected.value = found.at(shiftKey ? Math.max(index.value, 0) - 1 : (index.value + 1) % found.length)
}
</script>

<template>
  <SearchField v-model="query" class="field" label="Find a job" @keydown.enter="step" />
  <span class="small" role="status">{{ tally }}</span>
</template>

<style scoped>
.field {
  flex: none;
  width: 180px;
}

span {
  margin-right: var(--space-2);

  font-weight: 600;
  white-space: nowrap;
}
</style>
