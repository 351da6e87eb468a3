import { formatList } from '../../model/format'
import { quoted } from '../findings'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, type Column, type Table } from '../layout/table'
import { askAboutSense } from '../questions/priority-sense'
import { flagOf, lookOf } from '../values/marks'
import { tidy } from '../values/numbers'
import { numbering } from '../words/lexicon'
import { URGENCY_WORDS } from '../words/vocabulary'
import { amountOf, decimalOf, readerOf, type Reader } from './cell-readers'
import type { Context } from './context'

const namedUrgency = numbering(URGENCY_WORDS)
const RUSH = 4
const MOST_WORDS = 12

/** From 1 to 4. In a column such as "Rush", a yes is the most urgent. */
export function urgencyOf(word: string): number | undefined {
  return flagOf(word) ? RUSH : namedUrgency(word)
}

/** The words of a weight or priority column, in lower case, each with a weight to propose. */
export function weightWords(table: Table): Map<string, number> {
  const column = weightColumnOf(table)
  const cells = [...new Set(table.rows.map((row) => cellAt(table, row, column)))]
  const texts = cells
    .filter(
      (cell) =>
        lookOf(cell) === 'text' &&
        amountOf(cell, 'point') === undefined &&
        amountOf(cell, 'comma') === undefined,
    )
    .map((cell) => textOf(cell).toLowerCase())
  // Among numbers, an unknown word is a slip of the pen.
  const areUsual = texts.length * 2 > cells.filter((cell) => cell !== undefined).length
  const words = [...new Set(texts)].filter((word) => areUsual || namedUrgency(word))
  if (words.length > MOST_WORDS) return new Map()
  return new Map(
    words.map((word): [string, number] => [word, urgencyOf(word) ?? 1]).sort((a, b) => b[1] - a[1]),
  )
}

export function weightReader(table: Table, context: Context): Reader {
  const { findings, mapping } = context
  const column = weightColumnOf(table)
  if (!column) {
    findings.notice('There is no weight column, so every job has weight 1.')
    return () => undefined
  }
  const given = new Map(
    Object.entries(mapping.wordWeights ?? {}).map(([word, weight]) => [word.toLowerCase(), weight]),
  )
  const words = weightWords(table)
  const unweighed = [...words.keys()].filter((word) => !given.has(word))
  if (unweighed.length > 0) {
    const wordWeights = Object.fromEntries([...words, ...given])
    const row = table.rows.find((candidate) =>
      unweighed.includes(textOf(cellAt(table, candidate, column)).toLowerCase()),
    )!
    findings.inCell(
      table,
      row,
      column,
      `each of the words ${formatList(unweighed.map(quoted))} needs a weight`,
      {
        choices: [
          {
            label: `Use ${unweighed.map((word) => `${word} ${words.get(word)}`).join(', ')}`,
            mapping: { wordWeights },
          },
        ],
        hint: `Give them in the app, or in a --mapping file: "wordWeights": ${JSON.stringify(wordWeights)}.`,
      },
    )
  }

  const decimal = decimalOf(table, column, findings)
  const numbers = table.rows.flatMap((row) => amountOf(cellAt(table, row, column), decimal) ?? [])
  const isReversed = column.role === 'priority' && mapping.reversePriority === true
  const mirror =
    numbers.reduce((a, b) => Math.min(a, b), Infinity) + numbers.reduce((a, b) => Math.max(a, b), 0)
  const lift = isReversed && numbers.includes(0) ? 1 : 0
  if (column.role === 'priority') {
    if (mapping.reversePriority === undefined) askAboutSense(table, column, numbers, context)
    const sense = numbers.length === 0 ? '' : `: a ${isReversed ? 'lower' : 'higher'} number is more urgent`
    findings.notice(`The priority in ${quoted(column.header)} is read as the weight${sense}.`)
  }
  return readerOf(table, column, findings, (cell) => {
    const word = textOf(cell).toLowerCase()
    if (given.has(word) || words.has(word)) return given.get(word) ?? NaN
    const value = amountOf(cell, decimal)
    if (value === undefined) return 'that is not a number'
    return value < 0 ? 'a weight cannot be negative' : isReversed ? tidy(mirror - value + lift) : value
  })
}

function weightColumnOf(table: Table): Column | undefined {
  return columnOf(table, 'weight') ?? columnOf(table, 'priority')
}
