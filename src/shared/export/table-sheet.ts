import { sum } from '../model/sums'
import { MINUTES_PER_DAY } from '../model/wall-clock'
import { cellMaker, isFraction, longDay, SHORT_DAY, type Notation } from './cells'
import type { PrintLayout, Row, Sheet, Style } from './excel/sheet'
import { headerWithUnit, isNumeric, wallClockOf, type Table, type Value } from './table'
import { linesOf, widthFor } from './text-width'

const NAVY = '1F3A5F'
const HEADER: Style = { bold: true, colour: 'FFFFFF', fill: NAVY, wraps: true }
const ROW: Style = { lineBelow: 'C9D0D9' }
const LATE: Style = { colour: '9C1C12', fill: 'FDECEA' }
const GROUP: Style = { lineAbove: NAVY }
const LINE_HEIGHT = 15
const MOST_HEADER_LINES = 8

/** In the width of a digit. A `page` holds so much when 11-point type is shrunk to 8. */
const WIDTH = { padding: 2.5, wrapped: 32, widest: 255, page: 200 }
/** Dates that lie further apart are written with their years. */
const HALF_A_YEAR = 183 * MINUTES_PER_DAY

interface Layout {
  header: string
  width: number
  look: Style
  notation: Notation
}

/** A list that filters, and prints no smaller than can be read: a wide one takes a second page across. */
export function listSheet(
  name: string,
  table: Table,
  headings: Pick<PrintLayout, 'title' | 'subtitle' | 'footer'>,
  showsYears = spansSeasons(table),
): Sheet {
  const layouts = layoutsOf(table, showsYears ? longDay() : SHORT_DAY)
  const widths = layouts.map(({ width }) => width)
  const repeatedColumns = 1 + table.headings.findIndex(({ header }) => header === 'Job' || header === 'Order')
  const repeated = sum(widths.slice(0, repeatedColumns))
  const pagesWide = Math.max(
    1,
    Math.ceil((sum(widths) - repeated) / Math.max(WIDTH.page / 2, WIDTH.page - repeated)),
  )
  // A line is left under the header's text, where a filter button hides none of it.
  const lines =
    1 +
    Math.min(
      MOST_HEADER_LINES,
      Math.max(...layouts.map(({ header, width }) => linesOf(header, width - WIDTH.padding).length)),
    )
  return {
    name,
    widths,
    rows: rowsOf(table, layouts, LINE_HEIGHT * lines + 2),
    isList: true,
    print: { ...headings, pagesWide, repeatedColumns: pagesWide > 1 ? repeatedColumns : 0 },
  }
}

/** For a table among other things on a sheet. */
export function tableRows(table: Table): Row[] {
  return [...rowsOf(table, layoutsOf(table, longDay()))]
}

function* rowsOf({ rows }: Table, layouts: Layout[], height?: number): Generator<Row> {
  const cells = layouts.map(({ header, look }) => ({
    value: header,
    style: { ...look, ...HEADER, format: '@' },
  }))
  yield { cells, height }
  const makers = [ROW, { ...ROW, ...LATE }].map((row) =>
    [row, { ...row, ...GROUP }].map((marks) =>
      layouts.map(({ look, notation }) => cellMaker({ ...look, ...marks }, notation)),
    ),
  )
  for (const { values, late = false, opensGroup = false } of rows) {
    yield { cells: makers[Number(late)][Number(opensGroup)].map((make, column) => make(values[column])) }
  }
}

function layoutsOf(table: Table, dayFormat: string): Layout[] {
  return table.headings.map((heading, column) => {
    const { kind } = heading
    const header = headerWithUnit(heading)
    const values = table.rows.map((row) => row.values[column])
    const notation = { kind, dayFormat, showsFractions: values.some(isFraction) }
    const { width, wraps } = widthFor(
      new Set(values.map((value) => sampleOf(value, notation))),
      WIDTH.wrapped,
    )
    const needed = Math.max(width, widthFor([header], 0).width) + WIDTH.padding
    const place: Style = isNumeric(table, column) ? { align: 'right' } : { align: 'left', indent: 1 }
    const look: Style = kind === 'tick' ? { align: 'center' } : { ...place, wraps }
    return { header, width: Math.min(WIDTH.widest, Math.ceil(needed)), look, notation }
  })
}

/** A text as wide as the cell will be. Excel fills a cell with # when a number or a date does not fit. */
function sampleOf(value: Value, { kind, dayFormat, showsFractions }: Notation): string {
  if (value instanceof Date) return dayFormat === SHORT_DAY ? 'Wed 00 Mars 00:00' : 'Wed 00-00-0000 00:00'
  if (typeof value !== 'number') return value ?? ''
  if (kind === 'own') return String(value)
  const digits = value.toFixed(0).length
  return '0'.repeat(showsFractions ? digits + Math.floor(digits / 3) + 3 : digits)
}

function spansSeasons({ rows }: Table): boolean {
  const times = rows.flatMap(({ values }) => values.filter((value) => value instanceof Date).map(wallClockOf))
  return times.some((time) => Math.abs(time - times[0]) > HALF_A_YEAR)
}
