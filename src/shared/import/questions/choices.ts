import type { Choice } from '../findings'
import type { Column, Table } from '../layout/table'
import type { ColumnMapping, SheetMapping } from '../mapping/mapping'

type Change = Omit<ColumnMapping, 'header'>

/** An answer that says something about a sheet. */
export function forSheet(
  { sheet, kind }: Pick<Table, 'sheet' | 'kind'>,
  label: string,
  change: SheetMapping,
): Choice {
  return { label, mapping: { sheets: [{ name: sheet.name, kind, ...change }] } }
}

/** An answer that says the same about one column or several. */
export function forColumns(table: Table, label: string, columns: Column | Column[], change: Change): Choice {
  return forSheet(table, label, { columns: [columns].flat().map(({ header }) => ({ header, ...change })) })
}

/** The answer that the columns do not bear on the plan. */
export function unused(table: Table, columns: Column | Column[]): Choice {
  const them = [columns].flat().length > 1 ? 'them' : 'it'
  const label = table.kind === 'jobs' ? `Only carry ${them} along` : `Do not read ${them}`
  return forColumns(table, label, columns, { role: 'extra' })
}

/** One answer that gives several, under the label of the first. */
export function together(first: Choice, ...others: Choice[]): Choice {
  const sheets = [first, ...others].flatMap(({ mapping }) => mapping?.sheets ?? [])
  return { ...first, mapping: { ...first.mapping, sheets } }
}
