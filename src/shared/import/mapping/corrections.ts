import type { Choice } from '../findings'
import type { PreviewOptions } from '../options'
import type { ColumnMapping, Mapping, SheetMapping } from './mapping'
import { isRepeatable, type SheetKind } from './roles'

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
  { name, kind }: { name: string; kind: SheetKind },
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

/** The options once a question has been answered. */
export function withAnswer(options: PreviewOptions, choice: Choice): PreviewOptions {
  const { sheets = [], ...fields } = choice.mapping ?? {}
  let mapping: Mapping = { ...options.mapping, ...fields }
  for (const { name = '', kind = 'jobs', columns = [], ...rest } of sheets) {
    const earlier = mapping.sheets?.find((sheet) => sheet.name === name)
    if (earlier?.kind !== kind && !earlier?.columns) mapping = withLayout(mapping, name, { ...earlier, kind })
    mapping = withSheet(mapping, name, (sheet) => ({ ...sheet, kind, ...rest }))
    for (const column of columns) mapping = withColumn(mapping, { name, kind }, column)
  }
  return { ...options, ...choice.options, mapping }
}

function withSheet(mapping: Mapping, name: string, change: (sheet: SheetMapping) => SheetMapping): Mapping {
  const { sheets = [] } = mapping
  const sheet = sheets.find((candidate) => candidate.name === name)
  return { ...mapping, sheets: [...sheets.filter((other) => other !== sheet), change(sheet ?? { name })] }
}
