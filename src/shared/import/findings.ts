import { formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { Mapping } from './mapping/mapping'
import { textOf } from './files/sheet'
import { addressOf, cellAt, rowName, type Column, type Table } from './layout/table'
import type { ImportOptions } from './options'

/** An answer to a question, as the change that it makes (see `withAnswer`). */
export interface Choice {
  label: string
  mapping?: Mapping
  options?: Pick<ImportOptions, 'machines' | 'now' | 'assumeMachines'>
}

export interface Question {
  /** The likeliest first. */
  choices?: Choice[]
  /** The option to type a value for, where no list of choices can hold the answer. */
  asks?: 'machines' | 'start' | 'now' | 'periodLength'
  /** How to answer on the command line. Without it, each choice is shown as a mapping. */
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

  inRow(table: Table, row: number, cause: string, question?: Question): void {
    this.add({ ...located(table, rowName(table, row), cause), row, ...question })
  }

  inColumn(table: Table, { header, index }: Column, cause: string, choices?: Choice[]): void {
    const place = `${table.transposed ? 'row' : 'column'} ${quoted(header)}`
    this.add({ ...located(table, place, cause), column: index, choices })
  }

  inCell(table: Table, row: number, column: Column, cause: string, question?: Question): void {
    const text = textOf(cellAt(table, row, column))
    const header = column.text && ` (${column.header})`
    const place = `cell ${addressOf(table, row, column.index)}${header} ${text ? `holds ${quoted(text)}` : 'is empty'}`
    this.add({ ...located(table, place, cause), row, column: column.index, ...question })
  }

  /** Turns what the model refuses into problems. */
  attempt<Value>(action: () => Value): Value | undefined {
    try {
      return action()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      for (const problem of error.problems) this.inFile(problem)
      return undefined
    }
  }

  /** Whether something about the column, or without one about its table, is waiting for an answer. */
  isAsked({ sheet }: Table, column?: Column): boolean {
    return this.problems.some(
      (problem) => problem.sheet === sheet.name && (!column || problem.column === column.index),
    )
  }

  private add(problem: Problem): void {
    if (this.problemCount++ < MOST_PROBLEMS) this.problems.push(problem)
  }
}

function located({ sheet }: Table, place: string, cause: string): Problem {
  const name = sheet.partOf ?? sheet.name
  const where = [name && `sheet ${name}`, place].filter(Boolean).join(', ')
  const sentence = /[?.]$/.test(cause) ? cause : `${cause}.`
  const message = where ? `${where}: ${sentence}` : sentence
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
