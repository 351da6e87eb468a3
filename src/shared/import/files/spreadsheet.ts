import { read, set_cptable, SSF, type CellObject, type WorkSheet } from '@e965/xlsx'
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs'
import { fillMerge, textCell, type Cell, type Grid, type Sheet } from './sheet'
import { serialToWallClock } from '../values/dates'
import { toWholeSeconds } from '../values/durations'

const ERROR_NAMES: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
}
const DAYS_FROM_1900_TO_1904 = 1462

type NumberCell = (value: number) => Cell

set_cptable(codePages)

/**
 * Reads xlsx, xlsm, xlsb, xls, ods and Excel's XML. Dates stay serial numbers, so no time zone comes in.
 * `codePage` is for an old xls file that names none.
 */
export function readSpreadsheet(source: Uint8Array | string, codePage?: number): Sheet[] {
  const workbook = quietly(() =>
    read(source, {
      type: typeof source === 'string' ? 'string' : 'array',
      codepage: codePage,
      dense: true,
      nodim: true,
      sheetStubs: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      UTC: true,
    }),
  )
  const epoch = workbook.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0
  const formats = new Map<string, NumberCell>()
  const numberCell = (value: number, format: string): Cell => {
    if (!formats.has(format)) formats.set(format, numberCellFor(format, epoch))
    return formats.get(format)!(value)
  }
  return workbook.SheetNames.map((name, index) => ({
    name,
    grid: gridOf(workbook.Sheets[name] ?? {}, numberCell),
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    typed: true,
    epoch,
  }))
}

/** SheetJS complains to the console about ordinary ods files, and has no option against it. */
function quietly<Value>(action: () => Value): Value {
  const { error } = console
  console.error = () => {}
  try {
    return action()
  } finally {
    console.error = error
  }
}

function gridOf(sheet: WorkSheet, numberCell: (value: number, format: string) => Cell): Grid {
  const cellOf = ({ t: type, v: value, f: formula, z: format }: CellObject): Cell => {
    if (formula !== undefined && (type === 'z' || (value === undefined && type !== 's'))) {
      const cause = 'the formula was saved without its value; open the file in Excel and save it again'
      return { kind: 'error', text: `=${formula}`, cause }
    }
    if (type === 'e') {
      return { kind: 'error', text: ERROR_NAMES[Number(value)] ?? '#ERROR', cause: 'the cell holds an error' }
    }
    if (type === 'z' || value === undefined) return undefined
    if (typeof value === 'number') return numberCell(value, String(format ?? 'General'))
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
    return textCell(value instanceof Date ? value.toISOString().slice(0, 19) : value)
  }
  const rows: (CellObject[] | undefined)[] = sheet['!data'] ?? []
  const grid = rows.map((cells) => cells?.map((cell) => cell && cellOf(cell)))
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    fillMerge(grid, { top: first.r, left: first.c, bottom: last.r, right: last.c })
  }
  return grid
}

function numberCellFor(format: string, epoch: number): NumberCell {
  const [positive] = format.split(';')
  const codes = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, '')
  const elapsed = /\[[hms]+\]/i.test(codes)
  const hasTime = /[hs]/i.test(codes) || elapsed
  const hasDate = /[yd]/i.test(codes) || (/m/i.test(codes) && !hasTime)
  if (hasDate || hasTime) {
    return (days) => {
      // No plan lies in the epoch's first years: such a "date" is a duration above 24 hours.
      const isDate = !elapsed && (days > 3660 || !hasTime)
      return isDate
        ? { kind: 'date', time: serialToWallClock(days + epoch), hasTime }
        : { kind: 'time', minutes: toWholeSeconds(days * 1440), elapsed: elapsed || days >= 1 }
    }
  }
  if (codes.includes('%')) {
    return (value) => ({ kind: 'formatted', value, text: `${Number((value * 100).toPrecision(12))}%` })
  }
  const literal =
    positive
      .match(/"[^"]*"|\\./g)
      ?.join('')
      .replace(/["\\]/g, '')
      .trim() ?? ''
  if (/^00[0 -]*$/.test(codes))
    return (value) => ({ kind: 'formatted', value, text: SSF.format(format, value) })
  if (!/\p{L}/u.test(literal)) return (value) => value
  const isPrefix = /^["\\]/.test(positive)
  return (value) => ({ kind: 'formatted', value, text: isPrefix ? literal + value : `${value} ${literal}` })
}
