/** The last stage: whatever has not been used is asked about, or else said to be passed over. */
import { formatList } from '../../model/format'
import { headersOf, quoted } from '../findings'
import { isEmpty, isOpen } from '../layout/column-evidence'
import { kindNamed } from '../layout/sheet-kinds'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { SHEET_KIND_NAMES } from '../mapping/labels'
import { ROLES_OF } from '../mapping/roles'
import type { Context } from '../read/context'
import { sheetWith } from '../read/details'
import { timeColumnsOf } from '../read/time-cells'
import { isOwnHeader } from '../words/headers'
import { forColumns, forSheet, unused } from './choices'
import { askForDueDate, isWaiting } from './essentials'
import type { Suspicion } from './suspicion'
import { askAboutUnits } from './units'
import { isRushMark, WORK_SUSPECTS } from './unused-job-columns'
import { ofMachines, ofRules } from './unused-rule-columns'
import { askAboutSheet } from './unused-sheets'

export function accountForAll(context: Context, isShopKnown: boolean): void {
  const { tables, findings } = context
  const jobs = tables.find(({ kind }) => kind === 'jobs')
  const ignored = tables.filter(({ kind, rows }) => kind === 'ignore' && rows.length > 0)
  const read = tables.filter(({ kind }) => ROLES_OF[kind].length > 0)
  const mayAsk = (): boolean => isShopKnown && !isWaiting(jobs, findings)

  if (jobs && mayAsk() && !columnOf(sheetWith(jobs, tables, 'due'), 'due')) askForDueDate(jobs, findings)
  for (const table of read) {
    for (const column of table.columns) {
      const isLeft =
        isOpen(column) &&
        column.text !== '' &&
        !isOwnHeader(column.text) &&
        !isEmpty(table, column) &&
        !findings.isAsked(table, column)
      const { cause, readings = {} } = (isLeft && mayAsk() && suspicionOf(table, column, context)) || {}
      const choices = Object.entries(readings).map(([label, change]) =>
        forColumns(table, label, column, change),
      )
      if (cause) findings.inColumn(table, column, cause, [...choices, unused(table, column)])
    }
  }

  if (jobs && mayAsk()) askAboutClashes(jobs, context)
  for (const table of read) if (mayAsk()) askAboutUnits(table, context)
  for (const table of ignored) if (mayAsk()) askAboutSheet(table, tables, findings)

  if (ignored.length > 0)
    findings.notice(`Sheets not read: ${formatList(ignored.map(({ sheet }) => quoted(sheet.name)))}.`)
  for (const table of read) noteUnused(table, context)
}

function suspicionOf(table: Table, column: Column, context: Context): Suspicion | undefined {
  const hasWork = table.kind === 'jobs' || table.kind === 'routing'
  for (const suspect of hasWork ? WORK_SUSPECTS : [table.kind === 'machines' ? ofMachines : ofRules]) {
    const suspicion = suspect(table, column, context)
    if (suspicion) return suspicion
  }
  return undefined
}

/** Two parts of a file may say the same thing, and only one can count. */
function askAboutClashes(jobs: Table, { tables, findings }: Context): void {
  const own = timeColumnsOf(jobs)
  const routing = tables.find(
    (table) => table.kind === 'routing' && table.rows.length > 0 && timeColumnsOf(table).length > 0,
  )
  const hasSteps = routing && (routing.repeats === 'steps' || columnOf(routing, 'stage-time') !== undefined)
  const isComplete =
    own.length > 0 && jobs.rows.every((row) => own.some((column) => cellAt(jobs, row, column) !== undefined))
  if (routing && (isComplete || columnOf(jobs, 'machine-time'))) {
    const isSure =
      own.some(({ settled }) => settled) || (!hasSteps && own.every(({ words }) => words.hasMachineWord))
    if (isSure) findings.notice('The routings are not used, as the jobs have times of their own.')
    else {
      findings.inColumn(
        jobs,
        own[0],
        `the sheet ${quoted(routing.sheet.name)} gives times too. Which count?`,
        [
          { ...unused(jobs, own), label: `Those of ${quoted(routing.sheet.name)}` },
          forSheet(routing, `Those in ${headersOf(own)}`, { kind: 'ignore' }),
        ],
      )
    }
  }
  const step = columnOf(jobs, 'step')
  if (hasSteps && step && !step.settled && jobs.repeats !== 'steps' && !isEmpty(jobs, step)) {
    findings.inColumn(jobs, step, 'is this step alone to be planned, or the whole routing?', [
      { ...unused(jobs, step), label: 'The whole routing' },
      forSheet(jobs, 'This step alone', { repeats: 'steps' }),
    ])
  }
  const setup = columnOf(jobs, 'setup')
  if (setup && !setup.settled && !isEmpty(jobs, setup) && tables.some(({ kind }) => kind === 'changeovers')) {
    findings.inColumn(jobs, setup, 'the file has changeovers too. Does this setup come on top of them?', [
      forColumns(jobs, "Add it to each job's time", setup, { role: 'setup' }),
      unused(jobs, setup),
    ])
  }
}

function noteUnused(table: Table, { findings }: Context): void {
  const { kind, sheet, mapping } = table
  if (kind !== 'jobs' && !mapping?.kind && kindNamed(sheet.name) !== kind)
    findings.notice(
      `${quoted(sheet.name)} is read as ${SHEET_KIND_NAMES[kind].toLowerCase()}, by its headers.`,
    )
  const own = columnsOf(table, 'extra').filter((column) => !isEmpty(table, column))
  const carried = own.filter(({ text }) => kind === 'jobs' && text !== '')
  const unread = own.filter((column) => !carried.includes(column))
  if (carried.length > 0)
    findings.notice(`Carried along into the plan and the exports: ${headersOf(carried)}.`)
  for (const { header } of carried.filter((column) => isOpen(column) && isRushMark(table, column)))
    findings.notice(`${quoted(header)} moves no job ahead, unless you give it the role Priority.`)
  if (unread.length > 0) findings.notice(`Not read: ${headersOf(unread)}.`, table)
}
