import { computed } from 'vue'
import type { Instance } from '@shared/model/instance'
import type { KeptRun } from '@shared/project/project'
import { useProjectStore } from '../stores'

/** Gives what a run's moments are written by: dates if every run has them, so that a column keeps one format. */
export function useRunScale(): (run: KeptRun) => Pick<Instance, 'calendar'> {
  const project = useProjectStore()
  const areDated = computed(() => project.runs.every(({ calendar }) => calendar))
  return (run) => (areDated.value ? run : {})
}
