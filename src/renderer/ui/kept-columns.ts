import { computed, type ComputedRef, type Ref, type WritableComputedRef } from 'vue'
import type { Display } from '@shared/project/display'
import { useProjectStore } from '../stores'
import type { Widths } from './column-widths'
import type { Column } from './table'

type Kept = NonNullable<Display['tables']>[string]

/** A line of a `ColumnMenu`. */
export interface ColumnChoice {
  key: string
  label: string
  isShown: boolean
  show: (isShown: boolean) => void
}

export interface KeptColumns<Row> {
  shown: ComputedRef<Column<Row>[]>
  /** Of all columns but the first, which names the row. */
  choices: ComputedRef<ColumnChoice[]>
  widths: WritableComputedRef<Widths>
  reset: () => void
}

/** The widths that the planner gave a table's columns, as the project keeps them. */
export function useKeptWidths(table: string): WritableComputedRef<Widths> {
  const kept = useKept(table)
  return computed({
    get: () => kept.value.widths ?? {},
    set: (widths) => (kept.value = { ...kept.value, widths }),
  })
}

/** Which of a table's columns the planner has chosen, and their widths. */
export function useKeptColumns<Row>(table: string, all: Readonly<Ref<Column<Row>[]>>): KeptColumns<Row> {
  const kept = useKept(table)
  const hidden = computed(() => kept.value.hidden)
  const hiddenKeys = computed(
    () => hidden.value ?? all.value.filter(({ isOptional }) => isOptional).map(({ key }) => key),
  )
  const choiceOf = ({ key, label }: Column<Row>): ColumnChoice => ({
    key,
    label,
    isShown: !hiddenKeys.value.includes(key),
    show(isShown) {
      const others = hiddenKeys.value.filter((other) => other !== key)
      kept.value = { ...kept.value, hidden: isShown ? others : [...others, key] }
    },
  })
  return {
    shown: computed(() =>
      all.value.filter(({ key }, index) => index === 0 || !hiddenKeys.value.includes(key)),
    ),
    choices: computed(() => all.value.slice(1).map(choiceOf)),
    widths: useKeptWidths(table),
    reset: () => (kept.value = {}),
  }
}

function useKept(table: string): WritableComputedRef<Kept> {
  const project = useProjectStore()
  return computed({
    get: () => project.display.tables?.[table] ?? {},
    set: (kept) => project.setDisplay({ tables: { ...project.display.tables, [table]: kept } }),
  })
}
