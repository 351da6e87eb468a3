import { MINUTES_PER_DAY, type WallClock } from '../../model/wall-clock'

export interface Style {
  bold?: boolean
  size?: number
  /** As `1F3A5F`. */
  colour?: string
  fill?: string
  lineAbove?: string
  lineBelow?: string
  align?: 'left' | 'center' | 'right'
  indent?: number
  wraps?: boolean
  /** Excel's number format. `@` keeps an id such as 007 whole when the cell is typed over. */
  format?: string
}

/** A string is text whatever it looks like. Cells that share a style object are written fastest. */
export interface Cell {
  value?: string | number
  style?: Style
}

export interface Row {
  cells: Cell[]
  /** In points. Without it the row is as high as its text. */
  height?: number
}

export interface Sheet {
  /** Changed as far as Excel demands. */
  name: string
  /** In the width of a digit. */
  widths: number[]
  /** Read once, so that a long list need not be held as cells. */
  rows: Iterable<Row>
  /** The first row is a header: it stays in view, has filter buttons and is printed on every page. */
  isList?: boolean
  hidesGrid?: boolean
  print?: PrintLayout
}

/** On A4, landscape, with page numbers. */
export interface PrintLayout {
  title: string
  subtitle: string
  footer: string
  pagesWide: number
  /** So many columns from the left are printed on every page. */
  repeatedColumns?: number
}

const DAYS_BEFORE_1970 = 25_569
/** Excel counts a 29 February 1900, and has no year 10000. */
const DAYS = { first: 61, last: 2_958_465 }

/** The number that stands for a time in a cell, if Excel has one. */
export function serialOf(time: WallClock): number | undefined {
  const serial = DAYS_BEFORE_1970 + time / MINUTES_PER_DAY
  return serial >= DAYS.first && serial < DAYS.last + 1 ? serial : undefined
}

/** `A` for 0, and `AA` for 26. */
export function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}
