<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { useActivityStore, useNavigationStore, useProjectStore } from '../stores'
import type { ViewName } from '../stores/navigation'
import { VIEWS } from './views'

const { view, note } = defineProps<{ view: ViewName; note?: string; warning?: string }>()
const project = useProjectStore()
const navigation = useNavigationStore()
const activity = useActivityStore()

// Without a project, Jobs leads to the welcome page.
const isEnabled = computed(() => project.content !== null || view === 'jobs' || VIEWS[view].standsAlone)
const shownNote = computed(() => {
  const fraction = activity.fractions.get(view)
  return fraction === undefined ? note : `${Math.floor(100 * fraction)}%`
})
</script>

<template>
  <a
    class="link row"
    role="link"
    :href="isEnabled ? `#${view}` : undefined"
    :title="isEnabled ? (warning ?? VIEWS[view].label) : 'Open a job list first.'"
    :aria-disabled="!isEnabled"
    :aria-current="navigation.view === view ? 'page' : undefined"
    @click.prevent="isEnabled && navigation.go(view)"
    @auxclick.prevent
  >
    <component :is="VIEWS[view].icon" :size="18" aria-hidden="true" />
    <span class="grow truncate">{{ VIEWS[view].label }}</span>
    <TriangleAlert v-if="warning" class="warning" :size="15" aria-hidden="true" />
    <span v-else-if="shownNote" class="small" aria-hidden="true">{{ shownNote }}</span>
  </a>
</template>

<style scoped>
.link {
  flex: none;
  gap: 10px;
  height: 36px;
  padding: 0 10px;
  overflow: hidden;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 600;
  text-decoration: none;
}
.link[href]:hover {
  background: var(--surface-muted);
  color: var(--text);
}
.link[href][aria-current] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
  color: var(--accent);
}
.link[aria-disabled='true'] {
  opacity: 0.5;
  cursor: default;
}
.small {
  font-weight: 400;
}
.warning {
  color: var(--warning);
}
</style>
