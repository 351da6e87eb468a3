<script setup lang="ts">
import { Search } from '@lucide/vue'

defineProps<{ label: string }>()
const query = defineModel<string>({ required: true })
</script>

<template>
  <div class="search">
    <Search :size="15" aria-hidden="true" />
    <input
      v-model="query"
      type="search"
      class="control"
      spellcheck="false"
      :aria-label="label"
      :placeholder="label"
    />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  width: 220px;
}
svg {
  position: absolute;
  top: 9px;
  left: 9px;
  color: var(--text-muted);
}
input {
  padding-left: 30px;
}
</style>
