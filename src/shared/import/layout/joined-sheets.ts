/** Sheets that their words do not explain, and their values do. */
import { nameFinder } from '../../model/names'
import { RATES, ROLES_OF } from '../mapping/roles'
import { FIT } from '../words/headers'
import { isOpen, looksLike, shareAmong } from './column-evidence'
import { cutTable } from './cut-table'
import { findHeader, fitOf, headersIn, lineAt } from './header-row'
import { columnOf, columnsOf, keyColumnOf, textsOf, type Column, type Table } from './table'

/** A sheet of times is a sheet of routings if the jobs have a column of its names, such as a recipe. */
export function asRouting(table: Table, jobs: Table): Table {
  const { sheet, kind, mapping } = table
  if (mapping?.kind || sheet.hidden || !['ignore', 'machines', 'tools'].includes(kind)) return table
  const place = findHeader(sheet.grid, 'routing')
  if (place.transposed && kind !== 'ignore') return table
  const headers = headersIn(lineAt(sheet.grid, place))
  const hasTimes = ({ fits, hasMachineWord }: Column['words']): unknown =>
    fits.time ?? fits['piece-time'] ?? (hasMachineWord && Object.keys(fits).length === 0)
  const hasRates = headers.some(({ fits, unit }) => fits.speed && unit && RATES[unit])
  const hasOwn = jobs.columns.some(
    ({ words }) =>
      (words.fits.time ?? 0) > FIT.contained || (words.hasMachineWord && /\d/.test(words.machine)),
  )
  if (hasOwn || headers.some(({ fits }) => fits.due) || !(headers.some(hasTimes) || hasRates)) return table
  const routing = cutTable({ sheet, kind: 'routing', mapping })
  return joinColumn(routing, jobs) ? routing : table
}

/** A sheet with a row for each job, under the same header, that says only what the job list does not. */
export function asDetails(table: Table, jobs: Table): Table {
  const { sheet, kind, mapping } = table
  if (mapping?.kind || sheet.hidden || !['ignore', 'routing'].includes(kind)) return table
  const details = cutTable({ sheet, kind: 'details', mapping })
  const fitIn = ({ columns }: Table, role: (typeof ROLES_OF.details)[number]): number =>
    Math.max(0, ...columns.map(({ words }) => fitOf(words, 'details', role)))
  const added = ROLES_OF.details.filter((role) => role !== 'id' && fitIn(details, role) === FIT.sure)
  const hasWork = details.columns.some(
    ({ words: { fits, hasMachineWord } }) =>
      hasMachineWord ||
      (fits.time ?? fits['piece-time'] ?? fits.setup ?? fits.tool ?? fits.family ?? fits.step),
  )
  // A weight alone may be that of the goods, on a sheet for shipping.
  if (hasWork || added.every((role) => role === 'weight') || added.some((role) => fitIn(jobs, role) > 0))
    return table
  const isKey = (column: Column): boolean => {
    const own = jobs.columns.find(({ text }) => text === column.text)
    const names = textsOf(details, column)
    return (
      names.length === details.rows.length &&
      own !== undefined &&
      shareAmong(jobs, own, nameFinder(names)) > 0.5
    )
  }
  return details.columns.some((column) => column.words.fits.id && isKey(column)) ? details : table
}

/** Where no header names the product, the key is the column whose names the jobs have. */
export function findRoutingKey(table: Table, jobs: Table): void {
  const named = keyColumnOf(table)
  const key = !named || (named.role === 'tool' && !named.settled) ? joinColumn(table, jobs) : undefined
  if (!key) return
  key.role = 'product'
  // In a chip plant, a tool is a machine.
  const isByTool =
    named &&
    !columnOf(table, 'machine') &&
    columnOf(table, 'time') &&
    textsOf(table, key).length < table.rows.length
  if (isByTool && !columnOf(table, 'step')) named.role = 'machine'
}

/** The column of a sheet in which most jobs find their row. */
function joinColumn(table: Table, jobs: Table): Column | undefined {
  const isKey = (column: Column): boolean => {
    const find = nameFinder(textsOf(table, column))
    return jobs.columns.some(
      (own) =>
        (own.text === column.text || looksLike(table, column, 'text')) &&
        !own.words.fits.machine &&
        shareAmong(jobs, own, find) > 0.5,
    )
  }
  return table.columns.find(
    (column) => isOpen(column) && !column.words.fits.machine && !column.unit && isKey(column),
  )
}

/** Whatever its header, the column of the machines' sheet whose values the jobs name is their work centre. */
export function findGroupColumn(machines: Table, withTimes: Table[]): void {
  const isMachine = nameFinder(textsOf(machines, columnOf(machines, 'machine')))
  const named = withTimes.flatMap((table) => [
    ...columnsOf(table, 'machine', 'machine-name').flatMap((column) => textsOf(table, column)),
    ...columnsOf(table, 'stage-time').map(({ words }) => words.machine),
  ])
  const isNamed = nameFinder(named.filter((name) => !isMachine(name)))
  const column = machines.columns.find(
    (candidate) =>
      (isOpen(candidate) || candidate.role === 'group') &&
      looksLike(machines, candidate, 'text') &&
      shareAmong(machines, candidate, isNamed) > 0,
  )
  const former = columnOf(machines, 'group')
  if (!column || former?.settled) return
  if (former) former.role = 'extra'
  column.role = 'group'
}

/** Whatever its header, a column of the names on a sheet of tools says which a job needs. */
export function findToolColumn(table: Table, tables: Table[]): void {
  const names = tables.flatMap((tools) =>
    tools.kind === 'tools' ? textsOf(tools, columnOf(tools, 'tool')) : [],
  )
  const find = nameFinder(names)
  for (const column of names.length > 0 ? table.columns.filter(isOpen) : []) {
    const mayBeTool = column.words.fits.tool ?? looksLike(table, column, 'text')
    if (mayBeTool && shareAmong(table, column, find) > 0.5) column.role = 'tool'
  }
}
