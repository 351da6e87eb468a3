import { headersOf, quoted, type Findings } from '../findings'
import { UNIT_NAMES } from '../mapping/labels'
import { looksLike } from '../layout/column-evidence'
import { measureOf, UNITS_OF, type Unit } from '../mapping/roles'
import { filled, textOf } from '../files/sheet'
import { sampleOf, type Column, type Table } from '../layout/table'
import { MINUTES_PER } from '../values/durations'
import { lookOf } from '../values/marks'
import { measureOfText, splitUnit, type Measure } from '../words/header-units'
import { settingText } from './setting-values'
import type { SettingCells } from './settings'

const ABOUT_TIMES =
  /times|\btime (in|\()|duration|changeover|setup|zeiten|dauer|temps|durée|réglage|tiempo|duraci|cambio|angaben|values/i
const ABOUT_ALL = /\b(all|alle|tous|toutes|todos|todas)\b/i

/** Gives a unit to the columns whose headers name none, from a setting or a note such as "Times in hours". */
export function applyDefaultUnits(tables: Table[], settings: SettingCells, findings: Findings): void {
  const ofFile = measureOfText(settingText(settings.unit) ?? '')?.unit
  if (settings.unit && !ofFile)
    findings.inCell(
      settings.unit.table,
      settings.unit.row,
      settings.unit.column,
      'that is not a unit of time',
    )
  if (settings.periodLength) settings.periodLength.column.unit ??= ofFile

  for (const table of tables) {
    const note = unitNote(table)
    const timed = table.columns.filter(({ role }) =>
      ['duration', 'moment'].includes(measureOf(table.kind, role) ?? ''),
    )
    for (const column of timed) {
      const measure = measureOf(table.kind, column.role)!
      const allowed: readonly Unit[] = UNITS_OF[measure]
      if (column.unit && !allowed.includes(column.unit))
        findings.inColumn(table, column, `a time cannot be in ${UNIT_NAMES[column.unit]}`)
      if (column.unit === 'days' && looksLike(table, column, 'number'))
        findings.notice(`In ${quoted(column.header)}, a day is 24 hours.`, table)
      if (measure === 'duration') column.per ??= note?.per
      if (column.unit) continue
      const fromNote = note && (measure === 'duration' || ABOUT_ALL.test(note.text)) ? note.unit : undefined
      if (fromNote)
        findings.notice(`Times are read in ${UNIT_NAMES[fromNote]}, as ${quoted(note!.text)} says.`, table)
      column.unit = fromNote ?? ofFile
    }
    const isBare = (column: Column): boolean =>
      !column.unit && sampleOf(table, column).some((cell) => lookOf(cell) === 'number')
    if (timed.some(({ unit }) => unit === 'hours' || unit === 'days') && timed.some(isBare)) {
      findings.notice(
        `With no unit in the header, read as minutes: ${headersOf(timed.filter(isBare))}.`,
        table,
      )
    }
  }
}

function unitNote({
  sheet,
  grid,
  rows,
  headerRow,
  kind,
}: Table): ({ text: string } & Pick<Column, 'unit' | 'per'>) | undefined {
  if (kind === 'ignore' || kind === 'settings') return undefined
  const records = new Set(rows)
  const notes = grid.flatMap((cells, row) =>
    records.has(row) || row === headerRow || new Set(filled(cells)).size > 2 ? [] : filled(cells).map(textOf),
  )
  const [note] = [...notes, sheet.name].flatMap((text) =>
    text.split(/[.;,] | [-–] /).flatMap((clause) => {
      // "Lead times of the last 30 days" states no unit.
      const { unit, per } =
        /\d\s*\p{L}+\W*$/u.test(clause) && !/100/.test(clause) ? ({} as Measure) : splitUnit(clause)
      const isOfTime = unit === undefined || unit in MINUTES_PER
      return isOfTime && (per ?? (ABOUT_TIMES.test(clause) && unit)) ? { text, unit, per } : []
    }),
  )
  return note
}
