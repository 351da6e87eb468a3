import type { Job } from '../../model/instance'
import { textOf } from '../files/sheet'
import { quoted } from '../findings'
import { cellAt, columnOf, columnsOf, keyColumnOf, rowName, type Column, type Table } from '../layout/table'
import { FACTOR_ROLES, type Role } from '../mapping/roles'
import { flagOf } from '../values/marks'
import { OWN_MARK } from '../words/headers'
import { agreed, textAt, type Reader } from './cell-readers'
import type { Context } from './context'
import { detailReader, sheetWith } from './details'
import { quantityReader } from './factors'
import { momentReader } from './moments'
import { routed, type Routings } from './routings'
import { stepsReader, type Shop, type Step } from './steps'
import { weightReader } from './weights'

/** A job before the machines are all known. Its moments are clock minutes. */
export interface JobEntry {
  job: Omit<Job, 'times'>
  step: Step
  quantity?: number
}

interface Field {
  source?: Column
  read: Reader
  ofOrder?: (id: string) => number | undefined
}

/** The jobs of each order, in the order of its steps. */
export function readOrders(
  table: Table,
  groups: Map<string, number[]>,
  shop: Shop,
  routings: Routings | undefined,
  context: Context,
): JobEntry[][] {
  const { findings } = context
  const column = columnOf.bind(null, table)
  const stepsOf = stepsReader(table, shop, context)
  /** A value's column in the job list with its reader, or else its reader by id from a sheet of details. */
  const fieldOf = (roles: Role[], readerFor: (sheet: Table) => Reader): Field => {
    const sheet = sheetWith(table, context.tables, ...roles)
    const [source, read] = [roles.map((role) => columnOf(sheet, role)).find(Boolean), readerFor(sheet)]
    return sheet === table
      ? { source, read }
      : { read, ofOrder: detailReader(sheet, source!, read, [...groups.keys()], context) }
  }
  const momentOf = (role: 'release' | 'due', edge: 'start' | 'end'): Field =>
    fieldOf([role], (sheet) =>
      momentReader(sheet, columnOf(sheet, role), edge, context, {
        timeOfDay: columnOf(sheet, `${role}-time`),
      }),
    )
  const weight = fieldOf(['weight', 'priority'], (sheet) => weightReader(sheet, context))
  const [release, due] = [momentOf('release', 'start'), momentOf('due', 'end')]
  let count: Field | undefined

  const orders = Array.from(groups, ([id, rows]) => {
    const own = stepsOf(id, rows)
    if (!routings) return { id, rows, steps: own }
    const name = rows.map((row) => textAt(table, row, routings.key)).find(Boolean)
    const route = routings.find(name ?? '')
    const isLost = !route && own.some(({ offers, isFaulty }) => offers.length === 0 && !isFaulty)
    if (isLost) findings.inCell(table, rows[0], routings.key, `job ${id} has no routing`)
    const steps = routed(own, route ?? [], table.repeats === 'steps')
    return { id, rows, steps: isLost ? steps.map((step) => ({ ...step, isFaulty: true })) : steps }
  })
  const hasSteps = orders.some(({ steps }) => steps.length > 1)
  const extraAt = extraReader(table, hasSteps)

  return orders.map(({ id, rows, steps }) =>
    steps.map((step, at): JobEntry => {
      /** A step that does not state a value has its order's, which is the last that a step before it states. */
      const stated = ({ source, read, ofOrder }: Field): number | undefined => {
        if (ofOrder) return ofOrder(id)
        const own = agreed(table, step.rows, source, read, (row, earlier) =>
          findings.inCell(table, row, source!, `job ${id} has another value in ${rowName(table, earlier)}`),
        )
        if (own !== undefined || step.rows.length === rows.length) return own
        const heading = rows.filter((row) => !steps.some((other) => other.rows.includes(row)))
        const earlier = [...heading, ...steps.slice(0, at).flatMap((other) => other.rows)].reverse()
        const later = source?.role === 'release' ? [] : rows
        const row = [...earlier, ...later].find((other) => textAt(table, other, source) !== undefined)
        return row === undefined || step.rows.includes(row) ? undefined : read(row)
      }
      // A quantity that nothing is multiplied by is the planner's own, and may hold anything.
      const needsQuantity =
        step.offers.some(({ perPiece }) => perPiece !== undefined) ||
        (step.offers.length === 0 && !step.isFaulty)
      const [row] = step.rows
      const job = {
        id: hasSteps ? `${id}/${step.name || at + 1}` : id,
        weight: stated(weight) ?? 1,
        release: stated(release) ?? 0,
        due: stated(due),
        family: step.family,
        order: hasSteps ? id : textAt(table, row, column('order')),
        tools: step.tools.length > 0 ? [...new Set(step.tools)] : undefined,
        delivered: flagOf(cellAt(table, row, column('delivered'))) || undefined,
        extra: row === rows[0] ? extraAt(row) : { ...extraAt(rows[0]), ...extraAt(row) },
      }
      const quantity = needsQuantity
        ? stated((count ??= fieldOf(['quantity'], (sheet) => quantityReader(sheet, findings))))
        : undefined
      return { job, step, quantity }
    }),
  )
}

export function noteBlanks(table: Table, groups: Map<string, number[]>, { findings }: Context): void {
  const meanings = { due: 'is never late', weight: 'has weight 1', priority: 'has weight 1' } as const
  for (const role of ['due', 'weight', 'priority'] as const) {
    const column = columnOf(table, role)
    const [blank] =
      (column &&
        [...groups].find(([, rows]) => rows.every((row) => textAt(table, row, column) === undefined))) ??
      []
    if (blank)
      findings.notice(`A job with nothing in ${quoted(column!.header)}, such as ${blank}, ${meanings[role]}.`)
  }
}

function extraReader(table: Table, hasSteps: boolean): (row: number) => Job['extra'] {
  // What is not part of a job's id stays for the planner to see.
  const unnamed = hasSteps
    ? columnsOf(table, 'id').filter((id) => id !== keyColumnOf(table))
    : columnsOf(table, 'step')
  const own = columnsOf(table, 'extra', 'product', 'quantity', 'priority', 'status', ...FACTOR_ROLES)
  const columns = table.columns.filter(
    (column) => column.text !== '' && (own.includes(column) || unnamed.includes(column)),
  )
  const names = columns.map(({ header }) =>
    header.endsWith(OWN_MARK) ? header.slice(0, -OWN_MARK.length) : header,
  )
  return (row) =>
    Object.fromEntries(
      columns.flatMap((column, at) => {
        const cell = cellAt(table, row, column)
        const text = textOf(cell)
        const isNumber = typeof cell === 'number' || (!table.sheet.typed && /^(0|[1-9]\d{0,8})$/.test(text))
        return cell === undefined ? [] : [[names[at], isNumber ? Number(text) : text]]
      }),
    )
}
