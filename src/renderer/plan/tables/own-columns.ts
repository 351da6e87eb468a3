import { computed, type ComputedRef } from 'vue'
import type { Instance } from '@shared/model/instance'
import { chosenColumns } from '@shared/model/own-columns'
import { useProjectStore } from '../../stores'
import { ownColumn, type Column } from '../../ui'

/** Those of the planner's own columns that are chosen, for any table with a job in each row. */
export function useOwnColumns<Row>(
  instance: () => Instance,
  idOf: (row: Row) => string,
): ComputedRef<Column<Row>[]> {
  const project = useProjectStore()
  const shop = computed(instance)
  const choice = computed(() => project.display.columns)
  return computed(() => {
    const { jobs } = shop.value
    const headers = chosenColumns(shop.value, choice.value)
    if (headers.length === 0) return []
    const byId = new Map(jobs.map((job) => [job.id, job]))
    return headers.map((header) => ownColumn(header, jobs, (row: Row) => byId.get(idOf(row))))
  })
}
