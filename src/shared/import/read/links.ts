/** Rule 12: which job waits for which. */
import type { Predecessor } from '../../model/instance'
import { nameFinder } from '../../model/names'
import { textOf } from '../files/sheet'
import { quoted } from '../findings'
import { cellAt, columnOf, type Table } from '../layout/table'
import { forColumns, unused } from '../questions/choices'
import { isNothing } from '../values/marks'
import { FIT } from '../words/headers'
import { durationReader, minutesOf, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import type { JobEntry } from './jobs'
import { splitKnown } from './name-lists'
import type { Link } from './steps'

/** Finds the jobs that a name stands for: one, or an order's. Within an order, a step's own name is enough. */
type Finder = (name: string, order: JobEntry[]) => JobEntry[] | undefined

const WITH_WAIT = /^(.+?)\s*(?:FS)?\s*\+\s*(\d[^+]*)$/

/** Gives each job its predecessors, and leaves an order's due date and weight to its last step. */
export function linkJobs(table: Table, orders: JobEntry[][], context: Context): void {
  const sheets = tablesOf(context, 'links', ['id'], ['after'])
  if (sheets.length === 0 && orders.every((order) => order.length === 1 && order[0].step.links.length === 0))
    return
  const find = finderOf(table, orders)
  settleWaits(orders, context)
  for (const order of orders) {
    const pairs = order.flatMap((entry) =>
      entry.step.links.flatMap((link) =>
        namedBy(link, order, find, context).map(({ jobs, wait }) =>
          link.column.role === 'after'
            ? { first: jobs.at(-1)!, next: entry, wait }
            : { first: entry, next: jobs[0], wait },
        ),
      ),
    )
    // Steps follow each other as they are numbered, unless the list says how they do.
    if (!pairs.some(({ first, next }) => order.includes(first) && order.includes(next)))
      for (const [at, next] of order.slice(1).entries()) follow(order[at], next)
    for (const { first, next, wait } of pairs) follow(first, next, wait)
  }
  for (const sheet of sheets) {
    const [id, after] = [columnOf(sheet, 'id')!, columnOf(sheet, 'after')!]
    const waitAt = durationReader(sheet, columnOf(sheet, 'wait'), context.findings)
    for (const row of sheet.rows) {
      const [nexts, firsts] = [id, after].map((column) =>
        namedBy({ table: sheet, row, column }, [], find, context),
      )
      for (const next of nexts)
        for (const first of firsts) follow(first.jobs.at(-1)!, next.jobs[0], first.wait ?? waitAt(row))
    }
  }
  keepDueForLast(table, orders)
}

function follow(first: JobEntry, next: JobEntry, stated?: number): void {
  const wait = stated ?? (first.step.waitAfter ?? 0) + (next.step.waitBefore ?? 0)
  const others = next.job.after?.filter(({ job }) => job !== first.job.id) ?? []
  const predecessor: Predecessor = { job: first.job.id, ...(wait > 0 && { wait }) }
  next.job.after = [...others, predecessor]
}

function finderOf(table: Table, orders: JobEntry[][]): Finder {
  const named = new Map<string, JobEntry[]>()
  for (const order of orders)
    named.set(order[0].job.order ?? '', [...(named.get(order[0].job.order ?? '') ?? []), ...order])
  named.delete('')
  const ownId = columnOf(table, 'order') && columnOf(table, 'id')
  for (const entry of orders.flat()) {
    if (ownId) named.set(textOf(cellAt(table, entry.step.rows[0], ownId)), [entry])
    named.set(entry.job.id, [entry])
  }
  const find = nameFinder(named.keys())
  return (name, order) => {
    const inOrder = order.length > 1 ? named.get(find(`${order[0].job.order}/${name}`) ?? '') : undefined
    const [whole, dashed] = [name, name.replace(/[-. ](?=[^-. ]+$)/, '/')].map((text) =>
      named.get(find(text) ?? ''),
    )
    return ownId ? (whole ?? inOrder ?? dashed) : (inOrder ?? whole ?? dashed)
  }
}

/** The jobs of `A, B`, each perhaps with a wait: `A + 30 min`. */
function namedBy(
  { table, row, column }: Link,
  order: JobEntry[],
  find: Finder,
  { findings }: Context,
): { jobs: JobEntry[]; wait?: number }[] {
  const parse = (name: string): { jobs: JobEntry[]; wait?: number } | undefined => {
    const whole = find(name, order) ?? find(name.replace(/(?<=\d)FS$/, ''), order)
    if (whole) return { jobs: whole }
    const [, first, lag] = WITH_WAIT.exec(name) ?? []
    const jobs = first && !find(lag, order) ? find(first, order) : undefined
    const wait = jobs && minutesOf(lag, {}, 'point')
    return jobs && wait !== undefined ? { jobs, wait } : undefined
  }
  const names = splitKnown(textAt(table, row, column) ?? '', parse).filter(
    (name) => parse(name) ?? !(name === '0' || isNothing(name)),
  )
  return names.flatMap((name) => {
    const found = parse(name)
    const choices = column.settled ? undefined : [unused(table, column)]
    if (!found) findings.inCell(table, row, column, `there is no job ${quoted(name)}`, { choices })
    return found ?? []
  })
}

/** A plain "Wait" is before its step if no first step has one, and after it if no last step has. */
function settleWaits(orders: JobEntry[][], { tables, findings }: Context): void {
  const table = tables.find((candidate) => candidate.kind !== 'links' && columnOf(candidate, 'wait'))
  const column = table && columnOf(table, 'wait')
  const chains = orders.filter((order) => order.length > 1)
  if (
    !column ||
    column.settled ||
    column.words.fits.wait === FIT.sure ||
    chains.every(([first]) => !first.step.waitBefore)
  )
    return
  if (columnOf(table, 'stage-time') ?? columnOf(table, 'after')) return
  if (chains.every((order) => !order.at(-1)!.step.waitBefore) && !columnOf(table, 'wait-after')) {
    column.role = 'wait-after'
    for (const { step } of chains.flat())
      Object.assign(step, { waitAfter: step.waitAfter ?? step.waitBefore, waitBefore: undefined })
    return findings.notice(`${quoted(column.header)} is read as the wait after each step.`, table)
  }
  findings.inColumn(table, column, 'is this the wait before its step, or after it?', [
    forColumns(table, 'Before', column, { role: 'wait' }),
    forColumns(table, 'After', column, { role: 'wait-after' }),
    unused(table, column),
  ])
}

function keepDueForLast(table: Table, orders: JobEntry[][]): void {
  // Under "Step of", each row is a job with a due date of its own.
  if (columnOf(table, 'order')?.words.fits.order && !columnOf(table, 'step')) return
  const jobs = new Map(orders.flat().map(({ job }) => [job.id, job]))
  for (const { order, after = [] } of jobs.values()) {
    for (const earlier of after.map(({ job }) => jobs.get(job)!)) {
      if (order !== undefined && earlier.order === order)
        Object.assign(earlier, { due: undefined, weight: 1 })
    }
  }
}
