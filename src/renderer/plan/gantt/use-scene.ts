import { computed, type ComputedRef, type Ref } from 'vue'
import { stepsOf } from '@shared/desk/orders'
import { withRows, type ScheduledJob } from '@shared/desk/schedule'
import { utilisationOf } from '@shared/desk/summary'
import { palette } from '../../ui'
import type { Controls } from './controls'
import { minutesAt } from './frame'
import { mixInk } from './ink'
import { lanesOf } from './lanes'
import type { Scene } from './scene'
import { axisMaker } from './time-axis'
import type { Look } from './use-look'

/** Each part is computed apart, so that a zoom or a pan redoes only the axis. */
export function useScene(
  { schedule, lanes, viewport, carry, selected }: Controls,
  look: Look,
  found: Readonly<Ref<ScheduledJob[] | null>>,
): ComputedRef<Scene> {
  /** While a job is carried, the chart shows the plan that the drop would give. */
  const shown = computed(() => {
    const outcome = carry.carried.value?.outcome
    if (!outcome || !('retimed' in outcome)) return { schedule: schedule.value, lanes: lanes.value }
    const dropped = withRows(schedule.value, outcome.retimed)
    return { schedule: dropped, lanes: lanesOf(dropped, lanes.value.kind) }
  })
  const ink = computed(() => mixInk(palette.value))
  const axisOf = computed(() => axisMaker(schedule.value.instance))
  const utilisation = computed(() => utilisationOf(schedule.value))
  const isCarrying = computed(() => carry.carried.value !== null)
  const steps = computed(() =>
    selected.value && look.laneKinds.value.includes('order') ? stepsOf(schedule.value, selected.value) : [],
  )
  const lit = computed(() => {
    // An order's own lane sets it apart already, and a carried job needs its neighbours in sight.
    const isOrderLit = steps.value.length > 1 && lanes.value.kind !== 'order' && !isCarrying.value
    if (!found.value && !isOrderLit) return null
    return new Set([...(found.value ?? []), ...steps.value].map(({ job }) => job.id))
  })

  return computed(() => {
    const frame = viewport.frame.value
    return {
      ...shown.value,
      frame,
      ink: ink.value,
      axis: axisOf.value({ from: frame.from, to: minutesAt(frame, frame.width), scale: frame.scale }),
      utilisation: utilisation.value,
      labelRule: look.labelRule.value,
      tints: look.tints.value,
      headers: look.headers.value,
      selected: selected.value && shown.value.schedule.jobs.get(selected.value.job.id),
      steps: steps.value.map(({ job }) => job),
      isCarrying: isCarrying.value,
      lit: lit.value,
    }
  })
}
