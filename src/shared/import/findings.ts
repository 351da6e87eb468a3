import { formatList } from '../model/format'
import type { ColumnMapping, Mapping } from './mapping/mapping'
import { textOf } from './files/sheet'
import { addressOf, cellAt, rowName, type Column, type Table } from './layout/table'

/** An answer to a question, as the change that it makes to the mapping. */
export interface Choice {
  label: string
  /** For the column that the problem is about. */
  column?: Omit<ColumnMapping, 'header'>
  mapping?: Omit<Mapping, 'sheets'>
  jobsSheet?: string
}

export interface Question {
  choices?: Choice[]
  /** How to answer on the command line. */
  hint?: string
}

export interface Problem extends Question {
  /** The place, the value and the cause, in one sentence. */
  message: string
  sheet?: string
  /** In the table, from 0. */
  row?: number
  column?: number
}

/** More problems than anyone reads are only counted. */
const MOST_PROBLEMS = 2000

/** What stands in the way of reading a file, and what was assumed on the way. */
export class Findings {
  readonly problems: Problem[] = []
  problemCount = 0
  /** Fields of the mapping that turned out to matter for this file. */
  readonly relevant = new Set<keyof Mapping>()
  private readonly noticed = new Set<string>()

  get notices(): string[] {
    return [...this.noticed]
  }

  notice(text: string, table?: Table): void {
    const name = table?.kind === 'jobs' ? '' : table?.sheet.name
    this.noticed.add(name ? `Sheet ${name}: ${text}` : text)
  }

  inFile(message: string, question?: Question): void {
    this.add({ message, ...question })
  }

  inTable(table: Table, cause: string, question?: Question): void {
    this.add({ ...located(table, '', cause), ...question })
  }

  inRow(table: Table, row: number, cause: string): void {
    this.add({ ...located(table, rowName(table, row), cause), row })
  }

  inColumn(table: Table, { header, index }: Column, cause: string, choices?: Choice[]): void {
    const example = { header, ...choices?.[0].column }
    const hint =
      choices?.[0].column && `Settle it in the app, or in a --mapping file: ${JSON.stringify(example)}.`
    const place = `${table.transposed ? 'row' : 'column'} ${quoted(header)}`
    this.add({ ...located(table, place, cause), column: index, choices, hint })
  }

  inCell(table: Table, row: number, column: Column, cause: string, question?: Question): void {
    const text = textOf(cellAt(table, row, column))
    const header = column.text && ` (${column.header})`
    const place = `cell ${addressOf(table, row, column.index)}${header} ${text ? `holds ${quoted(text)}` : 'is empty'}`
    this.add({ ...located(table, place, cause), row, column: column.index, ...question })
  }

  private add(problem: Problem): void {
    if (this.problemCount++ < MOST_PROBLEMS) this.problems.push(problem)
  }
}

function located({ sheet }: Table, place: string, cause: string): Problem {
  const name = sheet.partOf ?? sheet.name
  const where = [name && `sheet ${name}`, place].filter(Boolean).join(', ')
  const message = where ? `${where}: ${cause}.` : `${cause}.`
  return { sheet: sheet.name, message: message[0].toUpperCase() + message.slice(1) }
}

export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ')
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`
}

export function headersOf(columns: { header: string }[]): string {
  return formatList(
    columns.map(({ header }) => quoted(header)),
    20,
  )
}
