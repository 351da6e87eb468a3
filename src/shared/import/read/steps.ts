/** The work in the rows of one job or product. A job that is done in one go has one step. */
import { quoted } from '../findings'
import { cellAt, columnOf, columnsOf, rowName, rowsBy, type Column, type Table } from '../layout/table'
import { agreed, durationReader, textAt } from './cell-readers'
import type { Context } from './context'
import { factorsReader, type Factors } from './factors'
import { listSplitter } from './name-lists'
import { barredReader, timesReader, type Offer } from './offers'
import type { Roster } from './roster'
import { setupReader, timeColumnsOf } from './time-cells'
import type { Toolbox } from './tools'

/** A cell that names other steps or jobs. */
export interface Link {
  table: Table
  row: number
  column: Column
}

export interface Step {
  name: string
  rows: number[]
  offers: Offer[]
  allowed?: string[]
  barred: string[]
  factors: Factors
  /** From a row that has no time of its own to add it to. */
  setup: number
  family?: string
  tools: string[]
  waitBefore?: number
  waitAfter?: number
  links: Link[]
  /** A cell was faulty, and has been reported. */
  isFaulty: boolean
}

/** What the readers of jobs and routings know and add to. */
export interface Shop {
  roster: Roster
  toolbox: Toolbox
}

export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare

export function stepsReader(
  table: Table,
  { roster, toolbox }: Shop,
  context: Context,
): (id: string, rows: number[]) => Step[] {
  const { findings } = context
  const [stepColumn, family, before, after] = (['step', 'family', 'wait', 'wait-after'] as const).map(
    (role) => columnOf(table, role),
  )
  const timesAt = timesReader(table, roster, context)
  const [barredAt, factorsAt] = [barredReader(table, roster, context), factorsReader(table, findings)]
  const setupAt = timeColumnsOf(table).length === 0 ? setupReader(table, context) : undefined
  const [beforeAt, afterAt] = [before, after].map((column) => durationReader(table, column, findings))
  const toolColumns = columnsOf(table, 'tool').map((column) => ({
    column,
    split: listSplitter(table, column, toolbox.isListed, findings),
  }))
  const linkColumns = columnsOf(table, 'after', 'before')
  const hasStages = columnOf(table, 'stage-time') !== undefined
  const hasChoices =
    table.repeats === 'alternatives' ||
    (table.kind === 'routing' && table.repeats !== 'steps' && columnOf(table, 'machine') !== undefined)
  const owner = (id: string): string => (table.kind === 'jobs' ? `job ${id}` : quoted(id))

  const stepOf = (id: string, name: string, rows: number[]): Step => {
    const problems = findings.problemCount
    const one = <Value>(
      column: Column | undefined,
      read: (row: number) => Value | undefined,
    ): Value | undefined =>
      agreed(table, rows, column, read, (row, earlier) =>
        findings.inCell(table, row, column!, `${owner(id)} has another value in ${rowName(table, earlier)}`),
      )
    const offers: Offer[] = []
    let allowed: string[] | undefined
    for (const row of rows) {
      const own = timesAt(row, hasChoices || rows.length > 1)
      const twice =
        row !== rows[0] && own.offers.find(({ machine }) => offers.some((offer) => offer.machine === machine))
      if (twice)
        findings.inRow(table, row, `${owner(id)} has a time for ${twice.machine ?? 'every machine'} already`)
      else offers.push(...own.offers)
      if (own.allowed) allowed = allowed ? [...allowed, ...own.allowed] : own.allowed
    }
    const isFaulty = findings.problemCount > problems
    const tools = toolColumns.flatMap(({ column, split }) =>
      [one(column, (row) => textAt(table, row, column)) ?? []].flat().flatMap(split).map(toolbox.add),
    )
    return {
      name,
      rows,
      offers,
      allowed,
      barred: barredAt(rows),
      factors: { ...toolbox.factorsOf(tools), ...factorsAt(rows) },
      setup: setupAt?.(rows[0]) ?? 0,
      family: one(family, (row) => textAt(table, row, family)),
      tools,
      waitBefore: one(before, beforeAt),
      waitAfter: one(after, afterAt),
      links: linkColumns.flatMap((column) =>
        rows.flatMap((row) => (cellAt(table, row, column) === undefined ? [] : { table, row, column })),
      ),
      isFaulty,
    }
  }

  return (id, rows) => {
    if (hasStages) return stagesOf(stepOf(id, '', rows))
    if (table.repeats !== 'steps') return [stepOf(id, textAt(table, rows[0], stepColumn) ?? '', rows)]
    const named: [string, number[]][] = stepColumn
      ? [...rowsBy(table, stepColumn, rows)]
      : rows.map((row, at) => [String(at + 1), [row]])
    // An order's first row may be its heading, with no step and no time.
    const steps = named
      .map(([name, own]) => stepOf(id, name, own))
      .filter(({ name, offers }) => name !== '' || offers.length > 0 || named.length === 1)
    if (steps.every(({ name }) => /^\d/.test(name)) || isOneSeries(steps)) return steps.sort(byNumber)
    if (steps.length > 1)
      findings.notice('Steps with no number follow each other in the order of their rows.', table)
    return steps
  }
}

function isOneSeries(steps: Step[]): boolean {
  return new Set(steps.map(({ name }) => name.replace(/\d+/g, '0'))).size === 1
}

function byNumber(a: Step, b: Step): number {
  return Number(a.name) - Number(b.name) || naturalOrder(a.name, b.name)
}

/** The row's tools and waits hold for each of its stages, and its predecessors for the first. */
function stagesOf(whole: Step): Step[] {
  const names = [...new Set(whole.offers.map(({ stage }) => stage))]
  if (names.length === 0) return [whole]
  return names.map((name, at) => ({
    ...whole,
    name,
    offers: whole.offers.filter(({ stage }) => stage === name),
    links: whole.links.filter(({ column }) => at === (column.role === 'after' ? 0 : names.length - 1)),
  }))
}
