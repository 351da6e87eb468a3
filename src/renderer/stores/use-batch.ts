import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { defaultWorkers } from '@shared/runs/limits'
import type { Batch } from '@shared/runs/batch'
import { host } from '../host'
import { useActivityStore } from './activity'
import type { ViewName } from './navigation'

interface BatchControl {
  isRunning: ComputedRef<boolean>
  run(start: (workers: number) => Batch): Promise<void>
  stop(): void
}

/** One batch of runs at a time, shown as a view's work in the side bar and on the taskbar. */
export function useBatch(view: ViewName, fraction: ComputedRef<number>): BatchControl {
  const activity = useActivityStore()
  const active = shallowRef<Batch | null>(null)
  watch(
    () => active.value && fraction.value,
    (done) => activity.report(view, done),
  )

  return {
    isRunning: computed(() => active.value !== null),
    async run(start) {
      if (active.value) return
      active.value = start(defaultWorkers(host.cores))
      await active.value.finished.finally(() => (active.value = null))
    },
    stop: () => active.value?.stop(),
  }
}
