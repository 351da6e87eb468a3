import { computed, type ComputedRef } from 'vue'
import type { Calendar, Instance } from '@shared/model/instance'
import { formatDayAndTime, formatNumber } from '@shared/model/format'
import { parseWallClock } from '@shared/model/wall-clock'
import type { Renaming } from '@shared/project/renaming'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'

type Change = (instance: Instance) => Instance

interface DataEdits {
  /** The data with its moments in clock minutes, as the functions of `project/edits` take them. */
  stated: ComputedRef<Instance>
  /** Makes a `MomentField` hold clock minutes. */
  dates: ComputedRef<Calendar | undefined>
  formatMoment: (clockMinutes: number | undefined) => string
  /** A column's label, with the unit where moments are minutes. */
  momentLabel: (label: string) => string
  /** Throws an `InputError` when the edit is refused, for a dialog to show. */
  apply: (label: string, change: Change, renaming?: Renaming) => void
  /** Shows a refusal as a notice. */
  attempt: (label: string, change: Change) => void
}

/** For the views that edit the data of an open project. */
export function useDataEdits(): DataEdits {
  const project = useProjectStore()
  const notices = useNoticesStore()

  const stated = computed(() => project.stated!)
  const dates = computed(() => stated.value.calendar && { start: stated.value.calendar.start })
  const start = computed(() => (dates.value ? parseWallClock(dates.value.start) : null))
  const apply: DataEdits['apply'] = (label, change, renaming) => {
    const next = change(project.instance!)
    if (renaming) project.editRenaming(label, next, renaming)
    else project.edit(label, next)
  }

  return {
    stated,
    dates,
    formatMoment(minutes) {
      if (minutes === undefined) return ''
      return start.value === null
        ? formatNumber(minutes)
        : formatDayAndTime(start.value + minutes, start.value)
    },
    momentLabel: (label) => (dates.value ? label : `${label} (min)`),
    apply,
    attempt: (label, change) => void notices.attempt('The change was refused', () => apply(label, change)),
  }
}
