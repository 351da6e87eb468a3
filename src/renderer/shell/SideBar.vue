<script setup lang="ts">
import { Info, Monitor, Moon, Sun } from '@lucide/vue'
import { computed } from 'vue'
import { formatNumber } from '@shared/model/format'
import type { Theme } from '@shared/project/preferences'
import iconUrl from '../../../resources/icon.svg'
import { useProjectStore } from '../stores'
import { usePreferencesStore } from '../stores/preferences'
import { UiButton, UiMenu, type MenuItem } from '../ui'
import SideLink from './SideLink.vue'

const THEMES = [
  { theme: 'system', label: 'As the system', icon: Monitor },
  { theme: 'light', label: 'Light', icon: Sun },
  { theme: 'dark', label: 'Dark', icon: Moon },
] satisfies (Partial<MenuItem> & { theme: Theme })[]

defineEmits<{ about: [] }>()
const project = useProjectStore()
const preferences = usePreferencesStore()

const themeIcon = computed(() => THEMES.find(({ theme }) => theme === preferences.theme)?.icon)
const themeItems = computed(() =>
  THEMES.map(({ theme, label, icon }): MenuItem => ({
    label,
    icon,
    hint: theme === preferences.theme ? 'in use' : undefined,
    action: () => (preferences.theme = theme),
  })),
)
const count = (items: unknown[] = []): string | undefined =>
  items.length > 0 ? formatNumber(items.length) : undefined
const isStale = computed(() => project.planState === 'outdated' || project.planState === 'broken')
</script>

<template>
  <nav class="side" aria-label="Views">
    <p class="brand row"><img :src="iconUrl" alt="" width="28" height="28" /><span>Loadmax</span></p>
    <SideLink view="jobs" :note="count(project.instance?.jobs)" />
    <SideLink view="solve" />
    <SideLink view="plan" :warning="isStale ? 'Out of date' : undefined" />
    <hr />
    <SideLink view="rules" />
    <SideLink view="compare" :note="count(project.runs)" />
    <SideLink view="what-if" />
    <div class="grow" />
    <SideLink view="study" />
    <hr />
    <div class="tools row">
      <UiMenu :items="themeItems" align="start"
        ><UiButton variant="ghost" :icon="themeIcon" label="Theme"
      /></UiMenu>
      <UiButton variant="ghost" :icon="Info" label="About Loadmax" @click="$emit('about')" />
    </div>
  </nav>
</template>

<style scoped>
.side {
  display: flex;
  grid-area: side;
  flex-direction: column;
  gap: 2px;
  width: 164px;
  padding: 0 var(--space-2) var(--space-2);
  overflow: hidden auto;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
.brand {
  flex: none;
  height: 52px;
  margin-bottom: var(--space-2);
  padding-left: 5px;
  font-size: 16px;
  font-weight: 700;
  letter-spacing: -0.01em;
}
hr {
  margin: var(--space-2);
  border: 0;
  border-top: 1px solid var(--border);
}
.tools {
  flex-wrap: wrap;
  gap: 0;
  padding-left: 3px;
  color: var(--text-muted);
}
@media (max-width: 1100px) {
  .side {
    width: 55px;
  }
  .brand span {
    display: none;
  }
}
</style>
