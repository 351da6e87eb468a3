import type { ColumnMapping, Mapping, SheetMapping } from './mapping'
import type { SheetPreview } from '../preview/sheet-preview'
import { isRepeatable } from './roles'

type Layout = Pick<SheetMapping, 'kind' | 'headerRow' | 'transposed'>

/** A sheet read another way has other columns, so what was said about the old ones goes. */
export function withLayout(mapping: Mapping, name: string, layout: Layout): Mapping {
  const sheets = (mapping.sheets ?? []).filter(
    (sheet) => sheet.name === name || !(layout.kind === 'jobs' && sheet.kind === 'jobs'),
  )
  return withSheet({ ...mapping, sheets }, name, ({ kind, transposed }) => ({
    name,
    kind,
    transposed,
    ...layout,
  }))
}

/** A role that only one column can have moves to this one. */
export function withColumn(
  mapping: Mapping,
  { name, kind }: Pick<SheetPreview, 'name' | 'kind'>,
  change: ColumnMapping,
): Mapping {
  const { header, role } = change
  return withSheet(mapping, name, ({ columns = [], ...sheet }) => {
    const others = columns
      .filter((column) => column.header !== header)
      .map((column): ColumnMapping =>
        role && column.role === role && !isRepeatable(kind, role) ? { ...column, role: 'extra' } : column,
      )
    const before = role ? undefined : columns.find((column) => column.header === header)
    return { ...sheet, kind, columns: [...others, { ...before, ...change }] }
  })
}

function withSheet(mapping: Mapping, name: string, change: (sheet: SheetMapping) => SheetMapping): Mapping {
  const { sheets = [] } = mapping
  const sheet = sheets.find((candidate) => candidate.name === name)
  return { ...mapping, sheets: [...sheets.filter((other) => other !== sheet), change(sheet ?? { name })] }
}
