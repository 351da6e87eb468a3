import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'

const MOST_STEPS = 100

interface Step<State> {
  label: string
  state: State
}

export interface UndoHistory {
  undoLabel: ComputedRef<string | null>
  redoLabel: ComputedRef<string | null>
  /** Call it just before a change. */
  record: (label: string) => void
  undo: () => void
  redo: () => void
  clear: () => void
}

/** Undo and redo over an immutable state. */
export function useUndoHistory<State>(read: () => State, write: (state: State) => void): UndoHistory {
  const past = shallowRef<Step<State>[]>([])
  const future = shallowRef<Step<State>[]>([])

  function travel(from: ShallowRef<Step<State>[]>, to: ShallowRef<Step<State>[]>): void {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, { label: step.label, state: read() }]
    write(step.state)
  }

  return {
    undoLabel: computed(() => past.value.at(-1)?.label ?? null),
    redoLabel: computed(() => future.value.at(-1)?.label ?? null),
    record(label) {
      past.value = [...past.value, { label, state: read() }].slice(-MOST_STEPS)
      future.value = []
    },
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    clear() {
      past.value = []
      future.value = []
    },
  }
}
