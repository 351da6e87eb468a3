import { sum } from '../model/sums'
import { MINUTES_PER_DAY } from '../model/wall-clock'
import { cellMaker, isFraction, longDay, sampleDay, SHORT_DAY, type Notation } from './cells'
import type { PrintLayout, Row, Sheet, Style } from './excel/sheet'
import { headerWithUnit, isNumeric, wallClockOf, type Table, type Value } from './table'
import { linesOf, columnFor, widthOf } from './text-width'

const NAVY = '1F3A5F'
const HEADER: Style = { bold: true, colour: NAVY, fill: 'DCE4EF', lineBelow: NAVY, wraps: true }
const ROW: Style = { lineBelow: 'C9D0D9' }
const LATE: Style = { colour: '9C1C12', fill: 'FDECEA' }
const GROUP: Style = { lineAbove: NAVY }
const LINE_HEIGHT = 15
const TALLEST_ROW = 409

/** In the width of a digit. A `page` holds so much when 11-point type is shrunk to 7.5. */
const WIDTH = { padding: 2, wrapped: 28, widest: 255, page: 212 }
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
  dayFormat = spansSeasons(table) ? longDay() : SHORT_DAY,
): Sheet {
  const layouts = layoutsOf(table, dayFormat)
  const widths = layouts.map(({ width }) => width)
  const repeatedColumns = 1 + table.headings.findIndex(({ header }) => header === 'Job' || header === 'Order')
  const repeated = sum(widths.slice(0, repeatedColumns))
  const pagesWide = Math.max(
    1,
    Math.ceil((sum(widths) - repeated) / Math.max(WIDTH.page / 2, WIDTH.page - repeated)),
  )
  // A line is left under the header's text, where a filter button hides none of it.
  const lines = 1 + Math.max(...layouts.map((layout) => linesIn(layout, layout.header)))
  return {
    name,
    widths,
    rows: rowsOf(table, layouts, heightOf(lines)),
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
    const cells = makers[Number(late)][Number(opensGroup)].map((make, column) => make(values[column]))
    // Left to itself, a spreadsheet fits a row to its text on the screen, where a line may hold more than in print.
    const lines = Math.max(
      ...layouts.map((layout, at) => (layout.look.wraps ? linesIn(layout, values[at]) : 1)),
    )
    yield { cells, height: lines > 1 ? heightOf(lines) : undefined }
  }
}

function layoutsOf(table: Table, dayFormat: string): Layout[] {
  return table.headings.map((heading, column) => {
    const { kind } = heading
    const header = headerWithUnit(heading)
    const values = table.rows.map((row) => row.values[column])
    const notation = { kind, dayFormat, showsFractions: values.some(isFraction) }
    const { width, wraps } = columnFor(
      new Set(values.map((value) => sampleOf(value, notation))),
      WIDTH.wrapped,
    )
    // A header takes two or three lines.
    const needed = Math.max(width, columnFor([header], widthOf(header) * 0.6).width) + WIDTH.padding
    const place: Style = isNumeric(table, column) ? { align: 'right' } : { align: 'left', indent: 1 }
    const look: Style = kind === 'tick' ? { align: 'center' } : { ...place, wraps }
    return { header, width: Math.min(WIDTH.widest, Math.ceil(needed)), look, notation }
  })
}

/** A text as wide as the cell will be. Excel fills a cell with # when a number or a date does not fit. */
function sampleOf(value: Value, { kind, dayFormat, showsFractions }: Notation): string {
  if (value instanceof Date) return `${sampleDay(dayFormat)} 00:00`
  if (typeof value !== 'number') return value ?? ''
  if (kind === 'own') return String(value)
  const digits = value.toFixed(0).length
  return '0'.repeat(showsFractions ? digits + Math.floor(digits / 3) + 3 : digits)
}

function linesIn({ width }: Layout, value: Value): number {
  if (typeof value !== 'string') return 1
  return sum(value.split('\n').map((line) => linesOf(line, width - WIDTH.padding).length))
}

function heightOf(lines: number): number {
  return Math.min(TALLEST_ROW, LINE_HEIGHT * lines)
}

function spansSeasons({ rows }: Table): boolean {
  const times = rows.flatMap(({ values }) => values.filter((value) => value instanceof Date).map(wallClockOf))
  return times.some((time) => Math.abs(time - times[0]) > HALF_A_YEAR)
}
