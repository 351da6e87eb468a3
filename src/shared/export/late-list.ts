import { lateOrdersOf, type Order } from '../desk/orders'
import { dayEndingAt } from '../model/format'
import { lateNoun } from '../model/measure-words'
import { dayOf } from '../model/wall-clock'
import { momentHeader, type Handout } from './handout'
import { ownColumnsBeside } from './job-columns'
import { ifUsed, tableOf, wallClockOf, type Column, type Table, type Value } from './table'

/** For sales: each late order, the most late first, with what was promised and what the plan gives. */
export function lateList(handout: Handout): Table {
  const orders = lateOrdersOf(handout)
  const due = ({ last }: Order): Value => handout.stated(last.job, 'due')
  const ready = ({ last }: Order): Value => handout.momentAt(last.row.end, 'end')
  const name: Column<Order> = {
    header: lateNoun(handout.instance) === 'job' ? 'Job' : 'Order',
    value: ({ id }) => id,
  }
  const lateness: Column<Order>[] = [
    { header: momentHeader(handout, 'Due'), kind: 'due', value: due },
    { header: momentHeader(handout, 'Ready'), value: ready },
    ...ifUsed({ header: 'Days late', value: (order) => daysBetween(due(order), ready(order)) }, orders),
    { header: 'Late by', kind: 'duration', value: ({ delay }) => delay },
    ...ifUsed({ header: 'Note', value: progressOf }, orders),
  ]
  // A customer may be named on one step alone.
  const own = ownColumnsBeside([name, ...lateness], handout.columns).map((column): Column<Order> => ({
    ...column,
    value: ({ last, steps }) => [last, ...steps].map(column.value).find((value) => value !== undefined),
  }))
  return tableOf([name, ...own, ...lateness], orders)
}

/** As a customer counts them: by the calendar, closed days included. */
function daysBetween(due: Value, ready: Value): number | undefined {
  if (!(due instanceof Date && ready instanceof Date)) return undefined
  const [first, last] = [due, ready].map(wallClockOf).map((time) => dayOf(dayEndingAt(time) ?? time))
  return last - first
}

function progressOf({ steps }: Order): string | undefined {
  if (steps.every(({ state }) => state === 'waiting')) return undefined
  return steps.every(({ state }) => state === 'finished') ? 'finished' : 'under way'
}
