<script setup lang="ts">
import type { Account } from '@shared/import/preview/preview'
import { UiNotice } from '../ui'

/** What a list with no open question was understood to say. */
defineProps<{ account: Account }>()
</script>

<template>
  <UiNotice
    v-if="account.doubts.length > 0"
    tone="warning"
    title="Check this before you import"
    :details="account.doubts"
  />
  <div class="reading card">
    <section aria-label="One job, worked out">
      <h3>One job, worked out</h3>
      <p v-for="line in account.job" :key="line">{{ line }}</p>
    </section>
    <section aria-label="The whole list">
      <h3 class="row">
        The whole list
        <span v-if="account.doubts.length === 0" class="badge tone-success" role="status"
          >Ready to import</span
        >
      </h3>
      <p v-for="line in account.whole" :key="line">{{ line }}</p>
    </section>
  </div>
</template>

<style scoped>
.reading {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  overflow-wrap: anywhere;
}
section {
  padding: var(--space-2) var(--space-3);
}
section + section {
  border-left: 1px solid var(--border);
}
h3 {
  min-height: 22px;
  font-size: var(--text-normal);
}
</style>
