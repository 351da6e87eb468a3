/** What several rows of one job are: its steps, the machines to choose from, or copies. */
import { formatCount } from '../../model/format'
import { textOf } from '../files/sheet'
import { quoted, type Choice, type Findings } from '../findings'
import { forColumns, forSheet, together, unused } from '../questions/choices'
import { FIT, mentions } from '../words/headers'
import { isEmpty, isOpen, looksLike, roughNumber } from './column-evidence'
import { areKindsOfWork } from './stage-columns'
import { cellAt, columnOf, columnsOf, keyColumnOf, rowsBy, textsOf, type Column, type Table } from './table'

type Groups = number[][]

export function settleRepeats(table: Table, areTimesKnown: boolean, findings: Findings): void {
  if (table.kind === 'jobs') findOrderColumn(table, findings)
  const key = keyColumnOf(table)
  if (!key) return
  // What the rows are cannot be told, or asked, before the times are known.
  table.repeats = table.mapping?.repeats ?? (areTimesKnown ? undefined : 'jobs')
  const groupsOf = (): Groups => [...rowsBy(table, key).values()].filter((rows) => rows.length > 1)
  let groups = groupsOf()
  if (groups.length > 0 && dropCopies(table, groups, findings)) groups = groupsOf()
  if (table.repeats === 'copies') table.repeats = undefined
  if (table.repeats) return

  const varies = (column: Column | undefined): boolean =>
    groups.some((rows) => textsIn(table, column, rows).size > 1)
  const [step, machine] = [columnOf(table, 'step'), columnOf(table, 'machine')]
  const hasMachineRows =
    machine !== undefined && (table.kind === 'routing' || columnOf(table, 'time') !== undefined)
  if (varies(step) && !mayBeChoices(table, step!, groups)) table.repeats = 'steps'
  else if (hasMachineRows && groups.length > 0) {
    table.repeats = 'alternatives'
    askAboutSteps(table, groups, findings)
  } else if (
    groups.filter((rows) => cellAt(table, rows[1], key) !== undefined).length >
      Number(table.kind === 'jobs') &&
    !findings.isAsked(table)
  ) {
    table.repeats = 'jobs'
    findings.inColumn(
      table,
      key,
      `${quoted(textOf(cellAt(table, groups[0][0], key)))} has several rows. What are they?`,
      [
        ...table.columns
          .filter(
            (column) =>
              isOpen(column) && !column.words.isOther && looksLike(table, column, 'text') && varies(column),
          )
          .map((column) =>
            together(
              forColumns(table, `One for each machine in ${quoted(column.header)}`, column, {
                role: 'machine',
              }),
              forSheet(table, '', { guided: true }),
            ),
          ),
        ...stepChoices(table, groups),
        ...(table.kind === 'jobs' ? [forSheet(table, 'Jobs of their own', { repeats: 'jobs' })] : []),
      ],
    )
  }
}

/** Rows with ids of their own are steps too, where another column names their order. */
function findOrderColumn(table: Table, findings: Findings): void {
  const [id, step] = [columnOf(table, 'id'), columnOf(table, 'step')]
  const isStated = columnOf(table, 'order') !== undefined || table.mapping?.repeats !== undefined
  if (!id || isStated || !(step ?? columnOf(table, 'after')) || textsOf(table, id).length < table.rows.length)
    return
  const groupsBy = (column: Column): Groups => [...rowsBy(table, column).values()]
  const holdsOrders = (column: Column): boolean => {
    const groups = groupsBy(column)
    const areSteps = (rows: number[]): boolean =>
      !step ||
      (columnOf(table, 'machine') !== undefined && textsIn(table, step, rows).size > 1) ||
      textsIn(table, step, rows).size === rows.length
    return groups.length < table.rows.length && groups.filter((rows) => rows.length > 1).every(areSteps)
  }
  const agrees = (column: Column): boolean =>
    groupsBy(column).every((rows) => textsIn(table, columnOf(table, 'due'), rows).size <= 1)
  const mayBeOrder = (column: Column): unknown => {
    const { fits, isOther } = column.words
    return (
      fits.id ??
      (step && (fits.product ?? (looksLike(table, column, 'text') && (!isOther || agrees(column)))))
    )
  }
  const [order] = table.columns
    .filter((column) => (isOpen(column) || column.role === 'product') && !isEmpty(table, column))
    .filter((column) => mayBeOrder(column) && holdsOrders(column))
    .sort((a, b) => rankAsOrder(b) - rankAsOrder(a))
  if (!order) return
  // Orders that share a product are each at some step, and are due on different days.
  const isNumbered = step !== undefined && looksLike(table, step, 'number')
  const areRoutes =
    isNumbered &&
    agrees(order) &&
    !mentions(order.text, 'party') &&
    counts(
      table,
      step,
      groupsBy(order).filter((rows) => rows.length > 1),
    )
  if (order.words.fits.id || areRoutes) order.role = 'order'
  else if (isNumbered || agrees(order)) {
    findings.inColumn(
      table,
      step!,
      `are the rows with the same ${quoted(order.header)} steps that follow each other?`,
      [
        forColumns(table, 'Steps, one after another', order, { role: 'order' }),
        forSheet(table, 'Jobs of their own', { repeats: 'jobs' }),
      ],
    )
  }
}

function rankAsOrder({ words: { fits } }: Column): number {
  return 4 * (fits.id ?? 0) + (fits.product ?? 0)
}

/** An export may repeat a row for each component. Rows that differ in what is read are no copies. */
function dropCopies(table: Table, groups: Groups, findings: Findings): boolean {
  const own = columnsOf(table, 'extra', 'product', 'quantity').filter(
    (column) => column !== keyColumnOf(table),
  )
  const read = table.columns.filter((column) => !own.includes(column))
  const copies = new Set<number>()
  const machine = columnOf(table, 'machine')
  for (const rows of groups) {
    if (textsIn(table, machine, rows).size === rows.length) continue
    const seen = new Set<string>()
    for (const row of rows) {
      const record = read.map((column) => textOf(cellAt(table, row, column))).join('\n')
      if (seen.has(record)) copies.add(row)
      seen.add(record)
    }
  }
  if (copies.size === 0 || (table.repeats ?? 'copies') !== 'copies') return false
  const differing = own.filter((column) => groups.some((rows) => textsIn(table, column, rows).size > 1))
  if (differing.length === 0 && !table.repeats) return false
  if (
    !table.repeats &&
    !columnOf(table, 'step') &&
    !differing.some(({ text }) => mentions(text, 'component'))
  ) {
    if (copies.size < groups.flat().length - groups.length) return false
    table.repeats = 'jobs'
    findings.inColumn(
      table,
      differing[0],
      'some rows of one id differ in nothing that is planned. Is each a job?',
      [
        forSheet(table, 'They are one job, repeated', { repeats: 'copies' }),
        forSheet(table, 'Each row is a job', { repeats: 'jobs' }),
      ],
    )
    return false
  }
  table.rows = table.rows.filter((row) => !copies.has(row))
  findings.notice(`Passed over as copies of an earlier row: ${formatCount(copies.size, 'row')}.`, table)
  return true
}

/** "Process: CNC" or "Process: manual" may name the ways to do one job. */
function mayBeChoices(table: Table, step: Column, groups: Groups): boolean {
  const isVague = !step.settled && step.words.fits.step !== FIT.sure && !step.words.fits.id
  return isVague && columnOf(table, 'machine') !== undefined && !counts(table, step, groups)
}

/** With no column of steps, a row for each machine is a choice, unless something speaks for a route. */
function askAboutSteps(table: Table, groups: Groups, findings: Findings): void {
  const machine = columnOf(table, 'machine')!
  if (table.columns.some(({ words, role, settled }) => words.fits.step && role === 'extra' && settled)) return
  const routes = groups.map((rows) => rows.map((row) => textOf(cellAt(table, row, machine))))
  const revisits = routes.some((route) => new Set(route).size > 1 && new Set(route).size < route.length)
  const count = textsOf(table, machine).length
  const areTours =
    count > 2 &&
    routes.length > 1 &&
    routes.every((route) => route.length === count) &&
    new Set(routes.map(String)).size > 1 &&
    groups.every((rows) => rows.at(-1)! - rows[0] < rows.length)
  const counters = table.columns.filter((column) => isOpen(column) && counts(table, column, groups))
  const areKinds = [...new Map(routes.map((route) => [String(route), route])).values()]
    .slice(0, 50)
    .some((route) => areKindsOfWork(route, 'process', 'machine'))
  const isAnswered = machine.settled && !table.mapping?.guided
  if (
    counters.length === 0 &&
    (isAnswered || !(revisits || areTours || areKinds || columnOf(table, 'step') || table.mapping?.guided))
  )
    return
  // Until it is answered, a second visit to a machine is not reported as a fault.
  table.repeats = 'steps'
  findings.inColumn(
    table,
    machine,
    'a job has rows for several machines. Does it pass through them all, or run on one of them?',
    [
      ...stepChoices(table, groups),
      together(
        forSheet(table, 'Machines to choose from', { repeats: 'alternatives' }),
        unused(table, [...columnsOf(table, 'step'), ...counters]),
      ),
    ],
  )
}

function stepChoices(table: Table, groups: Groups): Choice[] {
  const counters = table.columns.filter((column) => isOpen(column) && counts(table, column, groups))
  const steps = (label: string): Choice => forSheet(table, label, { repeats: 'steps' })
  return counters.length > 0
    ? counters.map((column) =>
        together(
          steps(`Steps, in the order of ${quoted(column.header)}`),
          forColumns(table, '', column, { role: 'step' }),
        ),
      )
    : [steps('Steps, in the order of the rows')]
}

/** 1, 2, 3 or 10, 20, 30 within each job. */
function counts(table: Table, column: Column, groups: Groups): boolean {
  const firsts = new Set<number>()
  const areCounts = groups.slice(0, 200).every((rows) => {
    const numbers = [...new Set(rows.map((row) => roughNumber(cellAt(table, row, column)) ?? NaN))].sort(
      (a, b) => a - b,
    )
    firsts.add(numbers[0])
    return (
      numbers.length > 1 &&
      (numbers.every((value, at) => value === numbers[0] + at && numbers[0] <= 1) ||
        numbers.every((value) => value % 5 === 0 && [5, 10, 100].includes(numbers[0])))
    )
  })
  return areCounts && firsts.size === 1
}

function textsIn(table: Table, column: Column | undefined, rows: number[]): Set<string> {
  const texts = new Set(column && rows.map((row) => textOf(cellAt(table, row, column))))
  texts.delete('')
  return texts
}
