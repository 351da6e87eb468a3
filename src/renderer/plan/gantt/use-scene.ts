import { computed, type ComputedRef, type Ref } from 'vue'
import { applyMove } from '@shared/desk/move'
import { scheduleOf, type ScheduledJob } from '@shared/desk/schedule'
import { utilisationOf } from '@shared/desk/summary'
import { palette } from '../../ui'
import type { Controls } from './controls'
import { minutesAt } from './frame'
import { mixInk } from './ink'
import type { Scene } from './scene'
import { axisMaker } from './time-axis'

/** Each part is computed apart, so that a zoom or a pan redoes only the axis. */
export function useScene(
  { schedule, viewport, carry, selected }: Controls,
  found: Readonly<Ref<ScheduledJob[] | null>>,
): ComputedRef<Scene> {
  /** While a job is carried, the chart shows the plan that the drop would give. */
  const shown = computed(() => {
    const { instance, plan } = schedule.value
    const outcome = carry.carried.value?.outcome
    return outcome && 'retimed' in outcome ? scheduleOf(instance, applyMove(plan, outcome)) : schedule.value
  })
  const ink = computed(() => mixInk(palette.value))
  const axisOf = computed(() => axisMaker(schedule.value.instance))
  const utilisation = computed(() => utilisationOf(schedule.value))
  const idPrefix = computed(() => sharedPrefixLength([...schedule.value.jobs.keys()]))
  const foundIds = computed(() => found.value && new Set(found.value.map(({ job }) => job.id)))

  return computed(() => {
    const frame = viewport.frame.value
    return {
      frame,
      ink: ink.value,
      schedule: shown.value,
      axis: axisOf.value({ from: frame.from, to: minutesAt(frame, frame.width), scale: frame.scale }),
      utilisation: utilisation.value,
      idPrefix: idPrefix.value,
      selected: selected.value && shown.value.jobs.get(selected.value.job.id),
      isCarrying: carry.carried.value !== null,
      found: foundIds.value,
    }
  })
}

/** Never the whole of an id. */
function sharedPrefixLength(ids: string[]): number {
  let length = 0
  while (ids.length > 1 && ids.every((id) => length + 1 < id.length && id[length] === ids[0][length]))
    length++
  return length
}
