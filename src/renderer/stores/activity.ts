import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'
import type { ViewName } from './navigation'

/** The views with work under way, for the side bar and the taskbar. */
export const useActivityStore = defineStore('activity', () => {
  const fractions = reactive(new Map<ViewName, number>())

  /** From 0 to 1, and null when the work is over. */
  function report(view: ViewName, fraction: number | null): void {
    if (fraction === null) fractions.delete(view)
    else fractions.set(view, fraction)
  }

  /** The slowest work's fraction, in whole percent so that the host hears of it seldom. */
  const overall = computed(() =>
    fractions.size > 0 ? Math.floor(100 * Math.min(...fractions.values())) / 100 : null,
  )

  return { fractions, overall, report }
})
