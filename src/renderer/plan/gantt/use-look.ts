import { computed, ref, type ComputedRef, type Ref, type WritableComputedRef } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import { chosenColumns } from '@shared/model/own-columns'
import { useProjectStore } from '../../stores'
import { barFieldsOf, JOB_FIELD, MACHINE_FIELD, type BarField } from './bar-fields'
import { labelRule, type LabelRule } from './bar-labels'
import { tintsOf, type Tints } from './bar-tints'
import { laneKindsOf, type LaneKind } from './lanes'

/** How the planner has chosen to see the chart, as far as this list allows. */
export interface Look {
  laneKinds: ComputedRef<LaneKind[]>
  laneKind: WritableComputedRef<LaneKind>
  fields: ComputedRef<BarField[]>
  /** Undefined for the job's id, and for colours that tell only late from on time. */
  label: WritableComputedRef<BarField | undefined>
  colour: WritableComputedRef<BarField | undefined>
  labelRule: ComputedRef<LabelRule>
  tints: ComputedRef<Tints | undefined>
  /** The planner's own columns that a tooltip shows. */
  headers: ComputedRef<string[]>
}

export function useLook(schedule: Readonly<Ref<Schedule>>): Look {
  const project = useProjectStore()
  const instance = computed(() => schedule.value.instance)
  const fields = computed(() => barFieldsOf(instance.value))
  const chosenField = (use: 'label' | 'colour'): Look['label'] =>
    computed({
      get: () => fields.value.find(({ key }) => key === project.display[use]),
      set: (field) => project.setDisplay({ [use]: field?.key }),
    })
  const [label, colour] = [chosenField('label'), chosenField('colour')]

  const laneKinds = computed(() => laneKindsOf(instance.value))
  const wanted = ref<LaneKind>('machine')
  const laneKind = computed({
    get: () => (laneKinds.value.includes(wanted.value) ? wanted.value : 'machine'),
    set: (kind) => (wanted.value = kind),
  })

  return {
    laneKinds,
    laneKind,
    fields,
    label,
    colour,
    // An order's lane has its name already, and what it lacks is where each step runs.
    labelRule: computed(() =>
      labelRule(schedule.value, label.value ?? (laneKind.value === 'order' ? MACHINE_FIELD : JOB_FIELD)),
    ),
    tints: computed(() => colour.value && tintsOf(schedule.value, colour.value)),
    headers: computed(() => chosenColumns(instance.value, project.display.columns)),
  }
}
