import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { DEFAULT_PREFERENCES, parsePreferences, preferencesToJson } from '@shared/project/preferences'
import { host } from '../host'
import { problemsOf, useNoticesStore } from './notices'
import { useRunStore } from './run'

/** The theme, the form of CSV files and the solver's settings, kept between visits. */
export const usePreferencesStore = defineStore('preferences', () => {
  const run = useRunStore()
  const notices = useNoticesStore()
  const theme = ref(DEFAULT_PREFERENCES.theme)
  const csvForm = ref(DEFAULT_PREFERENCES.csvForm)

  /** Takes up the stored preferences, and from then on stores every change. */
  async function restore(): Promise<void> {
    try {
      const text = await host.readStore('preferences')
      const stored = text === null ? DEFAULT_PREFERENCES : parsePreferences(text)
      theme.value = stored.theme
      csvForm.value = stored.csvForm
      run.configure(stored.settings)
    } catch (error) {
      notices.show('warning', 'Your preferences could not be read, so the defaults apply', problemsOf(error))
    }
    watch(
      () => preferencesToJson({ theme: theme.value, csvForm: csvForm.value, settings: run.settings }),
      (text) =>
        notices.attempt('Your preferences could not be stored', () => host.writeStore('preferences', text)),
    )
  }

  return { theme, csvForm, restore }
})
