<script setup lang="ts">
import { Clock, FileDown, FileSpreadsheet, FileUp, FolderOpen } from '@lucide/vue'
import { EmptyState, UiButton } from '../ui'
import { useCommands } from './use-commands'
import { useOpening } from './use-opening'
import { useRecentFiles } from './use-recent-files'

const STEPS = [
  { title: 'Jobs', text: 'Open your list as you keep it, and check what Loadmax understood.' },
  { title: 'Solve', text: 'Choose what to plan for, such as least delay, and watch the plan improve.' },
  { title: 'Plan', text: 'Adjust the Gantt chart, then hand out a list for each machine.' },
]

const commands = useCommands()
const opening = useOpening()
const recentFiles = useRecentFiles()
</script>

<template>
  <div class="view">
    <div class="welcome stack">
      <div class="target card">
        <EmptyState
          :icon="FileUp"
          title="Start with a job list"
          text="Drop a workbook, a CSV file or a saved project here, or paste cells copied from Excel. Each job needs a name and a processing time. Nothing leaves this computer."
        >
          <UiButton variant="primary" :icon="FolderOpen" @click="commands.open">Open a file…</UiButton>
          <UiButton :icon="FileSpreadsheet" @click="commands['open-example']">Open the example</UiButton>
          <UiButton :icon="FileSpreadsheet" @click="commands['open-routed-example']"
            >Example with steps</UiButton
          >
          <UiButton :icon="FileDown" @click="commands['save-template']">Save a template…</UiButton>
        </EmptyState>
      </div>
      <ol class="field-grid">
        <li v-for="({ title, text }, index) in STEPS" :key="title" class="card padded">
          <h3 class="row">
            <span class="badge tone-info">{{ index + 1 }}</span>{{ title }}
          </h3>
          <p class="muted">{{ text }}</p>
        </li>
      </ol>
      <section v-if="recentFiles.length > 0" class="recent card">
        <h3>Recent files</h3>
        <UiButton
          v-for="{ name, handle } in recentFiles"
          :key="handle"
          variant="ghost"
          :icon="Clock"
          @click="opening.recent(handle)"
        >
          <span class="truncate">{{ name }}</span>
        </UiButton>
      </section>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  width: min(780px, 100%);
  margin: auto;
}
.target {
  padding: var(--space-5);
  border: 1.5px dashed var(--border-strong);
}
ol {
  --columns: 3;
  align-items: stretch;
  margin: 0;
  padding: 0;
  list-style: none;
}
h3 {
  margin-bottom: var(--space-1);
}
.recent {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  padding: var(--space-3) var(--space-1) var(--space-2);
}
.recent h3 {
  padding-left: var(--space-3);
}
.recent button {
  justify-content: flex-start;
  font-weight: 400;
}
</style>
