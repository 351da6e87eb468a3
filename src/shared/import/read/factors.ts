/** What stands between a time as it is written and the time of the whole job. */
import { numbersOf } from '../layout/column-evidence'
import { textOf } from '../files/sheet'
import { quoted, type Findings } from '../findings'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { FACTOR_ROLES } from '../mapping/roles'
import { tidy } from '../values/numbers'
import { amountReader, type Reader } from './cell-readers'

/** Scrap and efficiency are shares. */
export type Factors = Partial<Record<(typeof FACTOR_ROLES)[number], number>>

/** How often the time of a piece passes. Scrap is made on top of the quantity, and a last cycle is run in full. */
export function cyclesOf(quantity: number, { cavities, scrap }: Factors): number {
  if (cavities === undefined && !scrap) return quantity
  return Math.ceil(quantity / (1 - (scrap ?? 0)) / (cavities ?? 1) - 1e-9)
}

const IN_THOUSANDS = /[([](in |x ?)?('?000s?|1[.,]?000s?|k|thousands?|tsd\.?)( ?pcs)?[)\]]/i

/** Printers and packers count in thousands: `Qty (000)`. */
export function quantityReader(table: Table, findings: Findings): Reader {
  const column = columnOf(table, 'quantity')
  const read = amountReader(table, column, findings)
  if (!column || !IN_THOUSANDS.test(column.text)) return read
  findings.notice(`${quoted(column.header)} is read as thousands.`, table)
  return (row) => {
    const thousands = read(row)
    return thousands && tidy(thousands * 1000)
  }
}

export function stretchOf({ passes = 1, efficiency = 1 }: Factors): number {
  return passes / efficiency
}

export function factorsReader(table: Table, findings: Findings): (rows: number[]) => Factors {
  const readers = columnsOf(table, ...FACTOR_ROLES).map((column) => ({
    role: column.role,
    read: factorReader(table, column, findings),
  }))
  return (rows) =>
    Object.fromEntries(
      readers.flatMap(({ role, read }) => {
        const value = rows.map(read).find((own) => own !== undefined)
        return value === undefined ? [] : [[role, value]]
      }),
    )
}

function factorReader(table: Table, column: Column, findings: Findings): Reader {
  const read = amountReader(table, column, findings)
  const isScrap = column.role === 'scrap'
  const arePercents =
    (isScrap || column.role === 'efficiency') &&
    column.unit !== 'percent' &&
    numbersOf(table, column).some((value) => value >= (isScrap ? 1 : 3))
  return (row) => {
    const [cell, amount] = [cellAt(table, row, column), read(row)]
    if (amount === undefined) return undefined
    // `5%`, and 5 under a header with `%`, have been read as shares already.
    const value = arePercents && !textOf(cell).endsWith('%') ? amount / 100 : amount
    if (isScrap ? value >= 1 : value === 0)
      findings.inCell(table, row, column, isScrap ? 'scrap must be under 100%' : 'it must be more than 0')
    return value
  }
}
