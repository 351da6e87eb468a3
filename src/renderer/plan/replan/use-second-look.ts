import { onScopeDispose, ref, shallowRef, type Ref } from 'vue'
import type { Search } from '@shared/desk/second-look'
import type { Run } from '@shared/runs/run'
import { host } from '../../host'

export interface SecondLook<T> {
  answer: Readonly<Ref<T | null>>
  isSearching: Readonly<Ref<boolean>>
  /** Shows the first answer at once, and the improved one when the search has ended. */
  ask: (first: T, improve: (search: Search, first: T) => Promise<T>) => Promise<void>
  clear: () => void
}

/** Its runs are not the planner's own: they are not kept, and a newer question or a closed dialog ends them. */
export function useSecondLook<T>(): SecondLook<T> {
  const answer = shallowRef<T | null>(null)
  const isSearching = ref(false)
  let run: Run | undefined

  async function ask(first: T, improve: (search: Search, first: T) => Promise<T>): Promise<void> {
    clear()
    answer.value = first
    isSearching.value = true
    const improved = await improve(async (request) => {
      if (answer.value !== first) return undefined
      run = host.solve(request)
      return (await run.outcome).result?.plan
    }, first)
    if (answer.value !== first) return
    answer.value = improved
    isSearching.value = false
  }

  function clear(): void {
    run?.stop()
    run = undefined
    answer.value = null
    isSearching.value = false
  }

  onScopeDispose(clear)
  return { answer, isSearching, ask, clear }
}
