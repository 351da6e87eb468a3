import { onMounted, onWatcherCleanup, ref, watch, watchEffect, type Ref } from 'vue'
import type { Command } from '@shared/host/host'
import { host } from '../host'
import { useActivityStore, useDocumentStore, useProjectStore } from '../stores'
import { usePreferencesStore } from '../stores/preferences'
import { useRecoveryStore } from '../stores/recovery'
import { applyTheme } from '../ui/theme'
import { useCommands } from './use-commands'
import { useOpening } from './use-opening'

/** Any other command could change the data under a dialog that is editing it. */
const ALLOWED_UNDER_A_DIALOG: Command[] = ['stop']

export function isDialogOpen(): boolean {
  return window.document.querySelector('[role=dialog]:not(.popover)') !== null
}

/** Ties the window to its host for as long as it lives: commands, files, status, closing and stored state. */
export function useHostLink(): { showsAbout: Ref<boolean> } {
  const project = useProjectStore()
  const document = useDocumentStore()
  const activity = useActivityStore()
  const preferences = usePreferencesStore()
  const recovery = useRecoveryStore()
  const opening = useOpening()

  const showsAbout = ref(false)
  const commands = { ...useCommands(), about: () => (showsAbout.value = true) }

  host.onCommand((command) => {
    if (!isDialogOpen() || ALLOWED_UNDER_A_DIALOG.includes(command)) commands[command]()
  })
  host.onCloseRequest(() => recovery.mayClose())

  watchEffect(() => onWatcherCleanup(applyTheme(preferences.theme)))
  watch(
    [() => project.name, () => document.unsaved, () => activity.overall],
    ([name, unsaved, progress]) => {
      const title = name ? `${unsaved ? '• ' : ''}${name} – Loadmax` : 'Loadmax'
      host.setStatus({ title, unsaved, progress })
    },
    { immediate: true },
  )

  onMounted(async () => {
    await Promise.all([preferences.restore(), recovery.start()])
    // A file handed over at launch waits until the offer of recovered work is answered.
    host.onFileOpened(opening.handed)
  })
  return { showsAbout }
}
