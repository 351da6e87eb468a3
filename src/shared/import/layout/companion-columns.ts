import { textOf } from '../files/sheet'
import { quoted, type Findings } from '../findings'
import { forColumns } from '../questions/choices'
import { holdsConcept, isOwnHeader, mentions } from '../words/headers'
import { columnOf, columnsOf, sampleOf, type Column, type Table } from './table'
import { measureOfCell, measureOfText, sizeNamed } from '../words/header-units'
import { keysOf } from '../words/lexicon'
import { holdsFlags, holdsNumbers, isOpen, looksLike } from './column-evidence'

/** "Due date" followed by "Due time" or "Uhrzeit". */
export function pairTimesOfDay(table: Table): void {
  for (const [at, column] of table.columns.entries()) {
    const before: Column | undefined = table.columns[at - 1]
    const role = (['due', 'release'] as const).find((concept) => before?.words.fits[concept])
    if (!role || !before || !isOpen(column) || columnOf(table, `${role}-time`)) continue
    const isNamed =
      column.words.fits[role] ?? /^(time|timeofday|uhrzeit|heure|hora)$/.test(keysOf(column.text).join(''))
    const isOnlyTime =
      column.words.fits.time &&
      table.columns.every(
        (other) => other === column || !(other.words.fits.time ?? other.words.hasMachineWord),
      )
    const hasBareDays = sampleOf(table, before).every((cell) => !textOf(cell).includes(':'))
    if (
      isNamed &&
      !isOnlyTime &&
      hasBareDays &&
      looksLike(table, before, 'date') &&
      looksLike(table, column, 'duration')
    ) {
      column.role = `${role}-time`
    }
  }
}

/** A column such as "Unit" or "Basis" that says row by row what the time is: `h`, `min/pc`, `per lot`. */
export function findUnitColumn(table: Table): void {
  const isUnitColumn = (column: Column): boolean => {
    const texts = [...new Set(sampleOf(table, column).map(textOf))]
    // Alone, "pcs" is the unit of a quantity, and "S" and "M" are sizes.
    const isTelling = (text: string): boolean => /^h$|../i.test(text) && measureOfText(text) !== undefined
    const isNamed = /^(per|basis|base|pro|je|par|por)$/i.test(column.text)
    const pers = new Set(texts.map((text) => measureOfCell(text)?.per))
    return (
      texts.length > 0 &&
      texts.every(measureOfCell) &&
      (texts.some(isTelling) || isNamed || (pers.has('lot') && table.kind === 'routing'))
    )
  }
  if (columnOf(table, 'time-unit')) return
  for (const column of table.columns) if (isOpen(column) && isUnitColumn(column)) column.role = 'time-unit'
}

/** A setup whose header names a machine, a stage or a step's number belongs to that column of times. */
export function timeColumnOfSetup(table: Table, setup: Column): Column | undefined {
  const words = ` ${keysOf(setup.text).join(' ')} `
  const timed = columnsOf(table, 'machine-time', 'stage-time')
  const named = timed.filter((column) => words.includes(` ${keysOf(column.words.machine).join(' ')} `))
  const number = /\d+/.exec(setup.words.name)?.[0]
  const numbered = timed.filter((column) => number && /\d+/.exec(column.words.name)?.[0] === number)
  return (
    named.sort((a, b) => b.text.length - a.text.length)[0] ??
    (numbered.length === 1 ? numbered[0] : undefined)
  )
}

const namesMachines = (table: Table, column: Column): boolean =>
  isOpen(column) &&
  !isOwnHeader(column.text) &&
  (holdsConcept(column.text, 'machine') || mentions(column.text, 'machines')) &&
  looksLike(table, column, 'text') &&
  !holdsFlags(table, column)

/** "Excluded machines" comes before any role, since by its words it would be the allowed ones. */
export function findBarredMachines(table: Table): void {
  const column = table.columns.find((own) => mentions(own.text, 'barred') && namesMachines(table, own))
  if (column && !columnOf(table, 'barred-machine')) column.role = 'barred-machine'
}

/** "Alternate machine" beside "Machine", or "Secondary machine" beside "Primary machine". */
export function findOtherMachines(table: Table): void {
  const others = table.columns.filter((own) => mentions(own.text, 'alternative') && namesMachines(table, own))
  if (!columnOf(table, 'machine') && (others.length < 2 || !columnOf(table, 'time'))) return
  for (const column of others) column.role = columnOf(table, 'machine') ? 'other-machine' : 'machine'
}

export function findOwnSetups(table: Table): void {
  for (const column of table.columns.filter(isOpen)) {
    const isSetup = holdsConcept(column.text, 'setup') && holdsNumbers(table, column)
    if (isSetup && timeColumnOfSetup(table, column)) column.role = 'setup'
  }
}

/** Where a time is for a size, as in `m²/min`, the jobs' column in that unit is their quantity. */
export function findSizeColumn(jobs: Table, tables: Table[], findings: Findings): void {
  const rate = tables
    .flatMap((table) => columnsOf(table, 'time', 'machine-time', 'stage-time', 'speed'))
    .find(({ words }) => words.size)
  const quantity = columnOf(jobs, 'quantity')
  if (!rate || quantity?.settled) return
  const candidates = jobs.columns.filter(
    (column) => (isOpen(column) || column === quantity) && looksLike(jobs, column, 'number'),
  )
  const unitOf = ({ text }: Column): string => sizeNamed(/([^\s([_]+?)[)\]]?$/.exec(text)?.[1] ?? '')
  const sized = candidates.filter((column) => unitOf(column) === rate.words.size)
  // "Parts per sheet" is not the number of sheets, but gives it with the quantity.
  const nested = sized.find((column) => column !== quantity && mentions(column.text, 'per'))
  if (nested && quantity && sized.length === 1) nested.role = 'cavities'
  else if (sized.length === 1) {
    if (quantity) quantity.role = 'extra'
    sized[0].role = 'quantity'
  } else if (candidates.length > 0 && !(candidates.length === 1 && quantity && !/[([]/.test(quantity.text))) {
    findings.inTable(
      jobs,
      `which column holds the size that ${quoted(rate.header)} is for, in ${rate.words.size}?`,
      {
        choices: (sized.length > 0 ? sized : candidates).map((column) =>
          forColumns(jobs, quoted(column.header), column, { role: 'quantity' }),
        ),
      },
    )
  }
}
