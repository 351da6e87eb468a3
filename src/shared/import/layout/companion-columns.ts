import { textOf } from '../files/sheet'
import { columnOf, sampleOf, type Column, type Table } from './table'
import { measureOfCell, measureOfText } from '../words/header-units'
import { keysOf } from '../words/lexicon'
import { isOpen, looksLike } from './column-evidence'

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
  const column = table.columns.find((candidate) => isOpen(candidate) && isUnitColumn(candidate))
  if (column && !columnOf(table, 'time-unit')) column.role = 'time-unit'
}
