import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { movePricer, whyImmovable, type Move, type Place, type Refusal } from '@shared/desk/move'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'

/** A job in the planner's hand. */
export interface Carried {
  entry: ScheduledJob
  place: Place
  /** What a drop would do; null while the job is over its own place. */
  outcome: Move | Refusal | null
}

/** Moving a job, by pointer and by keyboard alike: pick up, carry, and drop or cancel. */
export interface Carry {
  carried: ComputedRef<Carried | null>
  pickUp: (entry: ScheduledJob) => void
  carryTo: (place: Place) => void
  drop: () => void
  cancel: () => void
}

export function useCarry(
  schedule: Readonly<Ref<Schedule>>,
  onDrop: (outcome: Move | Refusal) => void,
): Carry {
  const carried = shallowRef<Carried | null>(null)
  const price = computed(() => movePricer(schedule.value))

  function pickUp(entry: ScheduledJob): void {
    const refusal = whyImmovable(entry.job)
    carried.value = { entry, place: entry, outcome: refusal ? { refusal } : null }
  }

  function carryTo(place: Place): void {
    if (!carried.value || isSame(place, carried.value.place)) return
    const { entry } = carried.value
    if (isSame(place, entry)) pickUp(entry)
    else carried.value = { entry, place, outcome: price.value(entry, place) }
  }

  function drop(): void {
    const outcome = carried.value?.outcome
    cancel()
    if (outcome) onDrop(outcome)
  }

  function cancel(): void {
    carried.value = null
  }

  watch(schedule, cancel, { flush: 'sync' })
  return { carried: computed(() => carried.value), pickUp, carryTo, drop, cancel }
}

function isSame(a: Place, b: Place): boolean {
  return a.machineIndex === b.machineIndex && a.position === b.position
}
