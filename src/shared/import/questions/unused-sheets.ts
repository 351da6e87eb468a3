import { nameFinder } from '../../model/names'
import { filled } from '../files/sheet'
import { headersOf, type Choice, type Findings } from '../findings'
import { holdsNumbers, isConstant, looksLike, shareAmong } from '../layout/column-evidence'
import { cutTable } from '../layout/cut-table'
import { columnsOf, textsOf, type Column, type Table } from '../layout/table'
import { SHEET_KIND_NAMES } from '../mapping/labels'
import type { Role, SheetKind } from '../mapping/roles'
import { MINUTES_PER } from '../values/durations'
import type { Concept } from '../words/headers'
import { forSheet } from './choices'
import { mayCountCavities } from './unused-factors'

export const WEIGHTY: Concept[] = [
  'time',
  'piece-time',
  'setup',
  'due',
  'release',
  'priority',
  'weight',
  'after',
  'wait',
  'tool',
  'speed',
  'uptime',
  'hours',
  'family',
]

/** A sheet that is not read is a question if it says something weighty about the plan's jobs, products or machines. */
export function askAboutSheet(ignored: Table, tables: Table[], findings: Findings): void {
  const { sheet } = ignored
  const jobs = tables.find(({ kind }) => kind === 'jobs')
  if (!jobs || ignored.mapping?.kind || sheet.hidden) return
  const table = cutTable({ sheet, kind: 'routing' })
  const read = tables.filter(({ kind }) => kind !== 'ignore')
  const finderOf = (...roles: Role[]): ReturnType<typeof nameFinder> =>
    nameFinder(
      read.flatMap((own) =>
        columnsOf(own, ...roles).flatMap((column) =>
          column.role.startsWith('machine-') || column.role === 'stage-time'
            ? column.words.machine
            : textsOf(own, column),
        ),
      ),
    )
  const isMachine = finderOf('machine', 'machine-time', 'machine-flag', 'stage-time')
  const isWork = finderOf('id', 'product', 'family', 'tool')
  const ownTexts = nameFinder(
    columnsOf(jobs, 'extra').flatMap((column) =>
      looksLike(jobs, column, 'text') ? textsOf(jobs, column) : [],
    ),
  )
  const keyBy = (find: (name: string) => unknown): Column | undefined =>
    table.columns.find(
      (column, at) => (at === 0 || looksLike(table, column, 'text')) && shareAmong(table, column, find) > 0.5,
    )
  const [byMachine, byWork, byOwn] = [isMachine, isWork, ownTexts].map(keyBy)

  // What the job list has already is not missed, so an archive or last week's plan is passed over.
  const isNew = (concept: Concept): boolean =>
    !jobs.columns.some(({ role, words }) => role !== 'extra' && words.fits[concept]) &&
    !(concept === 'time' && columnsOf(jobs, 'machine-time').length > 0)
  const isWeighty = (column: Column): boolean => {
    const { words, unit } = column
    if ([byMachine, byWork, byOwn].includes(column) || !column.text) return false
    if (mayCountCavities(column, tables)) return true
    const concepts = WEIGHTY.filter((concept) => words.fits[concept])
    if (concepts.length > 0) return concepts.some(isNew)
    if (isMachine(words.machine)) return isNew('time') && holdsNumbers(table, column)
    const isTimed = unit !== undefined && unit in MINUTES_PER
    const isOfMachine =
      byMachine !== undefined && !byWork && Object.keys(words.fits).length === 0 && !isConstant(table, column)
    return (
      !words.isOther && (isTimed || isOfMachine) && looksLike(table, column, 'number', 'duration', 'date')
    )
  }
  const isMatrix =
    table.columns.filter((column) => isWork(column.text) && holdsNumbers(table, column)).length > 1
  const isGrid =
    table.headerRow < 0 &&
    table.rows.length >= jobs.rows.length &&
    table.rows.every((row) => filled(table.grid[row]).length > 1) &&
    table.columns.every((column) => holdsNumbers(table, column))
  const weighty = (byMachine ?? byWork ?? byOwn) ? table.columns.filter(isWeighty) : []
  if (weighty.length === 0 && !isMatrix && !isGrid) return

  const readAs = (kind: SheetKind): Choice =>
    forSheet(ignored, `Read it as ${SHEET_KIND_NAMES[kind].toLowerCase()}`, { kind })
  const hasTimes = weighty.some(
    ({ words }) =>
      words.fits.time ??
      words.fits['piece-time'] ??
      words.fits.tool ??
      words.fits.family ??
      isMachine(words.machine),
  )
  const isDetail = ({ words: { fits } }: Column): unknown =>
    fits.due ?? fits.release ?? fits.weight ?? fits.priority
  const kinds: SheetKind[] = isMatrix
    ? [byMachine ? 'routing' : 'changeovers']
    : (byWork ?? byOwn) && hasTimes
      ? ['routing']
      : byMachine
        ? ['machines']
        : keyBy(finderOf('id')) && weighty.some(isDetail)
          ? ['details']
          : []
  const what = weighty.length > 0 ? headersOf(weighty) : 'its table of numbers'
  const advice = kinds.length === 0 ? ' To use it, move it into the job list.' : ''
  findings.inTable(ignored, `the sheet is not read, and ${what} may bear on the plan.${advice}`, {
    choices: [...kinds.map(readAs), forSheet(ignored, 'Do not read it', {})],
  })
}
