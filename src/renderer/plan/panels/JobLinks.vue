<script setup lang="ts">
import { ref } from 'vue'
import type { ScheduledJob } from '@shared/desk/schedule'
import { formatNumber } from '@shared/model/format'
import { useSelectionStore } from '../../stores'
import { describeLateness } from '../wording'

const AT_FIRST = 4
const MORE = 30

/** Names jobs in a sentence; a click selects one. The last ones come first into sight, since they are nearest. */
defineProps<{ lead: string; entries: ScheduledJob[] }>()
const selection = useSelectionStore()
const shown = ref(AT_FIRST)
</script>

<template>
  <p v-if="entries.length > 0" class="small">
    {{ lead }}:
    <button v-if="entries.length > shown" type="button" @click="shown += MORE">
      {{ formatNumber(entries.length - shown) }} earlier…
    </button>
    <button
      v-for="entry in entries.slice(-shown)"
      :key="entry.job.id"
      type="button"
      :title="describeLateness(entry)"
      @click="selection.job = entry.job.id"
    >
      {{ entry.job.id }}
    </button>
  </p>
</template>

<style scoped>
button {
  margin-right: var(--space-2);
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  text-decoration: underline;
  cursor: pointer;
}
</style>
