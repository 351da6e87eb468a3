import { filled, textOf } from '../files/sheet'
import { quoted } from '../findings'
import type { Column, Table } from '../layout/table'
import type { Context } from '../read/context'
import { holdsConcept, mentions } from '../words/headers'

const ROWS_SEARCHED = 300

/** A higher number weighs more. Where a header, a note or a legend may say otherwise, that is a question. */
export function askAboutSense(
  table: Table,
  column: Column,
  numbers: number[],
  { tables, findings }: Context,
): void {
  if (new Set(numbers).size < 2) return
  const highest = numbers.reduce((a, b) => Math.max(a, b))
  const isAboutIt = (text: string): boolean => text.includes(column.text) || holdsConcept(text, 'priority')
  const remarks = tables.flatMap((other) => {
    const lines = linesOutside(other)
    const isLegend =
      other !== table &&
      (isAboutIt(other.sheet.name) || lines.some((line) => isAboutIt(line) && !/\d/.test(line)))
    return lines.filter((line) => isLegend || isAboutIt(line))
  })
  const legend = [column.text, ...remarks].filter((text) => speaksForLowest(text, highest) !== undefined)
  const isRank = /^ran[kg]/i.test(column.text)
  if (!isRank && (legend.length === 0 || legend.some((text) => speaksForLowest(text, highest) === false)))
    return
  const cause =
    isRank && legend.length === 0
      ? 'a rank counts from the most urgent'
      : `the file says ${quoted(legend[0])}`
  findings.inColumn(table, column, `${cause}. Which number is the more urgent?`, [
    { label: 'The lower', mapping: { reversePriority: true } },
    { label: 'The higher', mapping: { reversePriority: false } },
  ])
}

/** The rows that are not read as records, each as one text. */
function linesOutside({ grid, rows, kind, headerRow }: Table): string[] {
  const records = new Set(kind === 'ignore' || kind === 'settings' ? [] : [headerRow, ...rows])
  return grid
    .flatMap((cells, row) => (records.has(row) ? [] : filled(cells).map(textOf).join(': ') || []))
    .slice(0, ROWS_SEARCHED)
}

/** Undefined for a text that says nothing about the sense. */
function speaksForLowest(text: string, highest: number): boolean | undefined {
  const clauses = text.split(/[,;.()…]|\s(?=\d+\s*[=:])/)
  const top = clauses.filter((clause) => mentions(clause, 'topmost'))
  const numbered = top.find((clause) => /\d/.test(clause) && !mentions(clause, 'lowest'))
  if (numbered) return Number(/\d+/.exec(numbered)![0]) < highest
  const bottom = clauses.find((clause) => /\d/.test(clause) && mentions(clause, 'lowest'))
  if (bottom) return Number(/\d+/.exec(bottom)![0]) > 1
  if (top.some((clause) => mentions(clause, 'lowest')) || (mentions(text, 'lowest') && top.length > 0))
    return true
  // A key in unknown words, such as "1 = pilne".
  return /\b1\s*(=|is\b|ist\b)\s*\p{L}/u.test(text) || undefined
}
