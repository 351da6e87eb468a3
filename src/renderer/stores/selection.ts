import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { useProjectStore } from './project'

/** The job that the table and the Gantt chart both point at. */
export const useSelectionStore = defineStore('selection', () => {
  const project = useProjectStore()
  const job = ref<string | null>(null)

  watch(
    () => project.opening,
    () => (job.value = null),
    { flush: 'sync' },
  )
  return { job }
})
