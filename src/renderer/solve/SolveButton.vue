<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { useNavigationStore, useRunStore } from '../stores'
import { UiButton } from '../ui'

const run = useRunStore()
const navigation = useNavigationStore()

function press({ detail: clicks }: MouseEvent): void {
  if (!run.isRunning) {
    navigation.go('solve')
    void run.solve()
  }
  // The second half of a double click must not stop the run that the first began.
  else if (clicks < 2) run.stop()
}
</script>

<template>
  <UiButton variant="primary" :icon="run.isRunning ? Square : Play" @click="press">{{
    run.isRunning ? 'Stop' : 'Solve'
  }}</UiButton>
</template>
