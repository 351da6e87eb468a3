import { computed, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { useProjectStore, useRunStore } from '../stores'

/** Laying out a plan takes time in step with its jobs, so a large one is drawn less often. */
const PAUSE_MS_PER_JOB = 0.15

interface Drawn {
  instance: Instance
  plan: Plan
}

/** The best plan of the run under way, no more often than the window can draw it; else the current plan. */
export function usePacedPlan(): ShallowRef<Drawn | null> {
  const project = useProjectStore()
  const run = useRunStore()
  const latest = computed(() => {
    const instance = run.isRunning ? run.order?.data.instance : project.planInstance
    const plan = run.isRunning ? run.livePlan : project.plan
    return instance && plan ? { instance, plan } : null
  })
  const drawn = shallowRef(latest.value)
  let pause: ReturnType<typeof setTimeout> | undefined

  function draw(): void {
    clearTimeout(pause)
    pause = undefined
    if (drawn.value === latest.value) return
    drawn.value = latest.value
    pause = setTimeout(draw, PAUSE_MS_PER_JOB * (drawn.value?.plan.length ?? 0))
  }

  watch(latest, () => {
    if (pause === undefined || !run.isRunning) draw()
  })
  onScopeDispose(() => clearTimeout(pause))
  return drawn
}
