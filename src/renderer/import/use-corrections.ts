import { withAnswer, withColumn, withLayout } from '@shared/import/mapping/corrections'
import type { Choice } from '@shared/import/findings'
import type { ColumnMapping, Mapping } from '@shared/import/mapping/mapping'
import type { RowPlace } from '@shared/import/options'
import type { SheetPreview } from '@shared/import/preview/sheet-preview'
import { useImportStore } from './import-store'

interface Corrections {
  setMapping(changes: Mapping): void
  setLayout(sheet: string, layout: Parameters<typeof withLayout>[2]): void
  setColumn(sheet: SheetPreview, column: ColumnMapping): void
  mend(sheet: SheetPreview, row: number, column: number, text: string): void
  setRead(rows: RowPlace[], isRead: boolean): void
  answer(choice: Choice): void
}

/** What the user can do to the reading of a file. */
export function useCorrections(): Corrections {
  const store = useImportStore()
  const mapping = (): Mapping => store.options.mapping ?? {}

  const corrections: Corrections = {
    setMapping: (changes) => store.change({ mapping: { ...mapping(), ...changes } }),

    setLayout(sheet, layout) {
      // Rows are counted the other way in a turned table.
      const isTurned = layout.transposed !== undefined && layout.headerRow === undefined
      const still = (places: RowPlace[] = []): RowPlace[] =>
        places.filter((place) => !isTurned || place.sheet !== sheet)
      const { kept, leftOut } = store.options
      store.change({
        mapping: withLayout(mapping(), sheet, layout),
        kept: still(kept),
        leftOut: still(leftOut),
      })
    },

    setColumn(sheet, change) {
      // The machines' times are nearly always in one unit, so those with none of their own follow.
      const machines = sheet.columns.filter(({ role }) => role === 'machine-time')
      const field = (['unit', 'per'] as const).find((name) => change[name])
      const isOfMachine = machines.some(({ header }) => header === change.header)
      const followers = field && isOfMachine ? machines.filter((column) => !column[field]) : []
      const changes = [...followers.map(({ header }) => ({ ...change, header })), change]
      store.change({
        mapping: changes.reduce((changed, next) => withColumn(changed, sheet, next), mapping()),
      })
    },

    mend({ source, transposed }, row, column, text) {
      const place = transposed ? { row: column, column: row } : { row, column }
      store.change({ edits: [...(store.options.edits ?? []), { sheet: source, ...place, text }] })
    },

    setRead(rows, isRead) {
      const keyOf = ({ sheet, row }: RowPlace): string => `${row} ${sheet}`
      const changed = new Set(rows.map(keyOf))
      const others = (places: RowPlace[] = []): RowPlace[] =>
        places.filter((place) => !changed.has(keyOf(place)))
      const [kept, leftOut] = [others(store.options.kept), others(store.options.leftOut)]
      store.change(isRead ? { kept: [...kept, ...rows], leftOut } : { kept, leftOut: [...leftOut, ...rows] })
    },

    answer: (choice) => store.change(withAnswer(store.options, choice)),
  }
  return corrections
}
