<script setup lang="ts">
import {
  ChevronDown,
  Clock,
  FileDown,
  FileSpreadsheet,
  FolderOpen,
  Redo2,
  Save,
  SaveAll,
  Undo2,
} from '@lucide/vue'
import { computed } from 'vue'
import SolveButton from '../solve/SolveButton.vue'
import { useDocumentStore, useNavigationStore, useProjectStore } from '../stores'
import { UiButton, UiMenu, type MenuItem } from '../ui'
import { useCommands } from './use-commands'
import { useOpening } from './use-opening'
import { useRecentFiles } from './use-recent-files'
import { VIEWS } from './views'

defineProps<{ title: string }>()
const project = useProjectStore()
const document = useDocumentStore()
const navigation = useNavigationStore()
const commands = useCommands()
const opening = useOpening()
const recentFiles = useRecentFiles()

const whyNotSave = computed(() => !project.content && 'Open a job list first.')
const fileItems = computed((): MenuItem[] => [
  { label: 'Open…', icon: FolderOpen, action: commands.open },
  { label: 'Open the example', icon: FileSpreadsheet, action: commands['open-example'] },
  {
    label: 'Open the example with steps and moulds',
    icon: FileSpreadsheet,
    action: commands['open-routed-example'],
  },
  ...recentFiles.value.map(({ name, handle }, index) => ({
    label: name,
    icon: Clock,
    separated: index === 0,
    action: () => opening.recent(handle),
  })),
  { label: 'Save', icon: Save, separated: true, whyNot: whyNotSave.value, action: commands.save },
  { label: 'Save as…', icon: SaveAll, whyNot: whyNotSave.value, action: commands['save-as'] },
  { label: 'Save a template…', icon: FileDown, separated: true, action: commands['save-template'] },
])
const stepLabel = (verb: string, step: string | null): string => (step ? `${verb}: ${step}` : verb)
</script>

<template>
  <header class="top row">
    <h1>{{ title }}</h1>
    <p class="project row grow muted">
      <template v-if="project.content">
        <span class="name truncate">{{ project.name }}</span>
        <span v-if="document.unsaved" class="badge">Unsaved</span>
        <span v-else-if="document.file" class="badge tone-success">Saved</span>
      </template>
    </p>
    <template v-if="project.content">
      <UiButton
        variant="ghost"
        :icon="Undo2"
        :label="stepLabel('Undo', project.undoLabel)"
        :why-not="!project.undoLabel && 'There is nothing to undo.'"
        @click="commands.undo"
      />
      <UiButton
        variant="ghost"
        :icon="Redo2"
        :label="stepLabel('Redo', project.redoLabel)"
        :why-not="!project.redoLabel && 'There is nothing to redo.'"
        @click="commands.redo"
      />
    </template>
    <UiMenu :items="fileItems">
      <UiButton :icon="FolderOpen">File <ChevronDown :size="14" aria-hidden="true" /></UiButton>
    </UiMenu>
    <template v-if="project.content">
      <UiButton :icon="Save" @click="commands.save">Save</UiButton>
      <SolveButton v-if="!VIEWS[navigation.view].startsRuns" />
    </template>
  </header>
</template>

<style scoped>
.top {
  grid-area: top;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
h1 {
  white-space: nowrap;
}
.name {
  margin-left: var(--space-1);
  padding-left: var(--space-3);
  border-left: 1px solid var(--border);
}
</style>
