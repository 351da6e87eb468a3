<script setup lang="ts" generic="T extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { formatNumber } from '@shared/model/format'

/** The default slot is the chosen tab's panel; `actions` stands beside the tabs. */
defineProps<{ label: string; tabs: readonly { value: T; label: string; count?: number }[] }>()
const chosen = defineModel<T>({ required: true })
</script>

<template>
  <TabsRoot v-model="chosen" class="tabs">
    <div class="bar row">
      <TabsList class="list grow" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.value" :value="tab.value" class="tab row">
          {{ tab.label }}
          <span v-if="tab.count" class="badge">{{ formatNumber(tab.count) }}</span>
        </TabsTrigger>
      </TabsList>
      <slot name="actions" />
    </div>
    <TabsContent :key="chosen" :value="chosen" class="panel grow" tabindex="-1"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs,
.panel {
  display: flex;
  flex-direction: column;
  outline: none;
}
.bar {
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--border);
}
.list {
  display: flex;
}
.tab {
  height: 46px;
  padding: 0 var(--space-3);
  border: 0;
  outline-offset: -4px;
  background: none;
  color: var(--text-muted);
  font-weight: 600;
  white-space: nowrap;
  cursor: pointer;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--accent);
}
</style>
