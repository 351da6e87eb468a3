import { withColumn, withLayout } from '@shared/import/corrections'
import type { Choice, Problem } from '@shared/import/findings'
import type { ColumnMapping, Mapping } from '@shared/import/mapping'
import type { RowPlace } from '@shared/import/options'
import type { SheetPreview } from '@shared/import/preview'
import { useImportStore } from './import-store'

interface Corrections {
  setMapping(changes: Mapping): void
  setLayout(sheet: string, layout: Parameters<typeof withLayout>[2]): void
  setColumn(sheet: SheetPreview, column: ColumnMapping): void
  mend(sheet: SheetPreview, row: number, column: number, text: string): void
  setLeftOut(rows: RowPlace[], isLeftOut: boolean): void
  answer(problem: Problem, choice: Choice): void
}

/** What the user can do to the reading of a file. */
export function useCorrections(): Corrections {
  const store = useImportStore()
  const mapping = (): Mapping => store.options.mapping ?? {}

  const corrections: Corrections = {
    setMapping: (changes) => store.change({ mapping: { ...mapping(), ...changes } }),

    setLayout(sheet, layout) {
      // Rows are counted the other way in a turned table.
      const leftOut = store.options.leftOut?.filter(
        (place) => place.sheet !== sheet || !('transposed' in layout),
      )
      store.change({ mapping: withLayout(mapping(), sheet, layout), leftOut })
    },

    setColumn: (sheet, column) => store.change({ mapping: withColumn(mapping(), sheet, column) }),

    mend({ source, transposed }, row, column, text) {
      const place = transposed ? { row: column, column: row } : { row, column }
      store.change({ edits: [...(store.options.edits ?? []), { sheet: source, ...place, text }] })
    },

    setLeftOut(rows, isLeftOut) {
      const keyOf = ({ sheet, row }: RowPlace): string => `${row} ${sheet}`
      const changed = new Map(rows.map((place) => [keyOf(place), place]))
      const others = store.options.leftOut?.filter((place) => !changed.has(keyOf(place))) ?? []
      store.change({ leftOut: isLeftOut ? [...others, ...changed.values()] : others })
    },

    answer(problem, { column, mapping: changes, jobsSheet }) {
      const sheet = store.preview?.sheets.find(({ name }) => name === problem.sheet)
      const header = sheet?.columns.find(({ index }) => index === problem.column)?.header
      if (column && sheet && header) corrections.setColumn(sheet, { header, ...column })
      if (changes) corrections.setMapping(changes)
      if (jobsSheet !== undefined) corrections.setLayout(jobsSheet, { kind: 'jobs' })
    },
  }
  return corrections
}
