import { LIMITS } from '../../model/limits'
import { withoutEmpty } from '../../model/without-empty'
import { textOf } from '../files/sheet'
import { quoted } from '../findings'
import { numbersOf } from '../layout/column-evidence'
import { cellAt, columnOf, sampleOf, type Column, type Table } from '../layout/table'
import { RATES } from '../mapping/roles'
import { forColumns } from '../questions/choices'
import { flagOf } from '../values/marks'
import { amountReader, countReader, durationReader, textAt, type Reader } from './cell-readers'
import { tablesOf, type Context } from './context'
import { momentReader } from './moments'
import { listSplitter } from './name-lists'
import { Roster, type ListedMachine } from './roster'

export function readMachineSheets(context: Context): Roster {
  const { findings } = context
  const listed = new Map<string, ListedMachine>()
  for (const table of tablesOf(context, 'machines', ['machine'])) {
    const idColumn = columnOf(table, 'machine')!
    const namesAt = namesReader(table, idColumn, context)
    const propertiesAt = propertiesReader(table, context)
    const seen = new Set<string>()
    for (const row of table.rows) {
      const { ids, groups } = namesAt(row)
      const key = JSON.stringify([ids, groups])
      if (ids.length === 0 || seen.has(key)) {
        findings.inCell(
          table,
          row,
          idColumn,
          ids.length > 0 ? 'this machine is listed twice' : 'a machine needs a name',
        )
        continue
      }
      seen.add(key)
      const properties = withoutEmpty(propertiesAt(row))
      for (const id of ids) {
        const earlier = listed.get(id)
        listed.set(id, { ...earlier, ...properties, id, groups: [...(earlier?.groups ?? []), ...groups] })
      }
    }
  }
  return new Roster(listed)
}

/** A row is a machine, so many alike, or a work centre with a list of them. */
function namesReader(
  table: Table,
  idColumn: Column,
  { findings }: Context,
): (row: number) => { ids: string[]; groups: string[] } {
  const groupColumn = columnOf(table, 'group')
  const countAt = countReader(table, columnOf(table, 'count'), findings)
  const splitterOf = (column: Column | undefined): ((row: number) => string[]) => {
    const split = column && groupColumn && listSplitter(table, column, () => false, findings)
    return (row) => [textAt(table, row, column) ?? []].flat().flatMap((text) => split?.(text) ?? text)
  }
  const [idsAt, groupsAt] = [splitterOf(idColumn), splitterOf(groupColumn)]
  return (row) => {
    const ids = idsAt(row)
    const count = Math.min(countAt(row) || 1, LIMITS.machines + 1)
    if (count === 1 || ids.length !== 1) return { ids, groups: groupsAt(row) }
    return {
      ids: Array.from({ length: count }, (_, at) => `${ids[0]} ${at + 1}`),
      groups: [...ids, ...groupsAt(row)],
    }
  }
}

function propertiesReader(table: Table, context: Context): (row: number) => Partial<ListedMachine> {
  const { findings } = context
  const [speedColumn, uptimeColumn, agvColumn] = (['speed', 'uptime', 'agv'] as const).map((role) =>
    columnOf(table, role),
  )
  if (speedColumn) askAboutPercents(table, speedColumn, context)
  const positive = (column: Column | undefined): Reader => {
    const read = amountReader(table, column, findings)
    return (row) => {
      const value = read(row)
      if (value === 0) findings.inCell(table, row, column!, 'it must be above 0')
      return value
    }
  }
  const isInPercent = uptimeColumn && numbersOf(table, uptimeColumn).some((value) => value > 1)
  const [speedAt, factorAt] = [positive(speedColumn), positive(columnOf(table, 'time-factor'))]
  const uptimeAt = positive(uptimeColumn && { ...uptimeColumn, unit: isInPercent ? 'percent' : undefined })
  const availableAt = momentReader(table, columnOf(table, 'available'), 'start', context)
  const setupAt = durationReader(table, columnOf(table, 'setup'), findings)
  const rate = speedColumn?.unit && RATES[speedColumn.unit]
  // Where only the served machines are ticked, an empty cell is a no.
  const areTicked =
    agvColumn && sampleOf(table, agvColumn).length > 0 && sampleOf(table, agvColumn).every(flagOf)

  return (row) => {
    const [speed, factor] = [speedAt(row), factorAt(row)]
    if (speedColumn && speed === undefined && !rate)
      findings.notice(`A machine with no speed has speed 1.`, table)
    const mark = cellAt(table, row, agvColumn)
    const isServed = mark === undefined ? !areTicked : flagOf(mark)
    if (isServed === undefined) findings.inCell(table, row, agvColumn!, 'that is neither yes nor no')
    return {
      availableAt: availableAt(row),
      initialFamily: textAt(table, row, columnOf(table, 'initial-family')),
      agv: isServed ? undefined : false,
      speed: (rate ? undefined : speed) ?? (factor && 1 / factor),
      uptime: uptimeAt(row),
      minutesPerPiece: rate && speed && rate / speed,
      setup: setupAt(row),
    }
  }
}

function askAboutPercents(table: Table, column: Column, { findings }: Context): void {
  const texts = sampleOf(table, column).map(textOf)
  if (
    column.unit ||
    texts.length === 0 ||
    !texts.every((text) => !text.endsWith('%') && parseFloat(text) >= 25)
  )
    return
  findings.inColumn(table, column, `a speed of ${quoted(texts[0])} can be a percentage or a factor`, [
    forColumns(table, 'Percent', column, { unit: 'percent' }),
    forColumns(table, 'A factor', column, { unit: 'factor' }),
    forColumns(table, 'Pieces an hour', column, { unit: 'pieces-per-hour' }),
  ])
}
