import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { QUICK_DESIGN, type StudySetup } from '@shared/study/design'
import { DEFAULT_RECIPE } from '@shared/study/generator'
import { studyToCsv } from '@shared/study/report'
import { emptyStudy, runStudy, type Study } from '@shared/study/study'
import { saveWithNotice } from '../export/save-file'
import { host } from '../host'
import { usePreferencesStore } from '../stores/preferences'
import { useBatch } from '../stores/use-batch'

/** Runs end many times a second, and a chart drawn for each would take time from the workers. */
const REDRAW_MS = 500

export const useStudyStore = defineStore('study', () => {
  const { seed, dueRounding } = DEFAULT_RECIPE
  const setup = shallowRef<StudySetup>({ design: QUICK_DESIGN, seed, dueRounding })
  const latest = shallowRef<Study | null>(null)

  /** Before the first run, the tables show the paper's figures alone. */
  const study = computed(() => latest.value ?? emptyStudy(setup.value))
  const fraction = computed(() => study.value.observations.length / study.value.runs)
  const { isRunning, run, stop } = useBatch('study', fraction)

  function configure(changes: Partial<StudySetup>): void {
    setup.value = { ...setup.value, ...changes }
  }

  async function start(): Promise<void> {
    let known = emptyStudy(setup.value)
    const show = (): Study => (latest.value = known)
    const redraw = setInterval(show, REDRAW_MS)
    show()
    await run((workers) => runStudy(host.solve, setup.value, workers, (progress) => (known = progress)))
    clearInterval(redraw)
    show()
  }

  async function saveCsv(): Promise<void> {
    const bytes = new TextEncoder().encode(
      studyToCsv(study.value, host.locale, usePreferencesStore().csvForm),
    )
    const suggestedName = `study-seed-${study.value.seed}.csv`
    await saveWithNotice('the study', () => host.saveFile({ kind: 'csv', suggestedName, bytes }))
  }

  return { setup, study, fraction, isRunning, configure, start, stop, saveCsv }
})
