<script setup lang="ts">
import { computed } from 'vue'
import { useImportStore } from './import-store'

const store = useImportStore()
const notices = computed(() => [
  ...(store.isRemembered && store.options.mapping?.sheets
    ? ['Your corrections to an earlier list with these headers are in force.']
    : []),
  ...(store.preview?.notices ?? []),
])
</script>

<template>
  <section v-if="notices.length > 0">
    <h3>Assumed or passed over</h3>
    <ul class="muted">
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: var(--space-1);
  font-size: var(--text-normal);
}
ul {
  display: grid;
  gap: var(--space-1);
  margin: 0;
  padding-left: var(--space-4);
  overflow-wrap: anywhere;
}
</style>
