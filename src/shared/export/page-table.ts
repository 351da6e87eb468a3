import { formatDayAndTime, formatDue, formatDuration, formatNumber, formatOwnValue } from '../model/format'
import { sum } from '../model/sums'
import type { WallClock } from '../model/wall-clock'
import { html, type Markup } from './markup'
import { isNumeric, wallClockOf, type Heading, type Table, type Value } from './table'
import { columnFor } from './text-width'

/** In the width of a digit at the table's size. A text of up to `unbroken` stays on one line. */
const WIDTH = { page: 146, padding: 1.8, unbroken: 16 }
/** Rather than lose a column to the lines below, the type shrinks to this share of its size. */
const SMALLEST_TYPE = 0.88

interface PrintedColumn extends Heading {
  texts: string[]
  /** What it needs so that no word is broken. */
  width: number
  isNumeric: boolean
}

/** As the printout says a value. A date far from `near` has its year. */
export function printed(value: Value, { kind }: Heading, near?: WallClock): string {
  if (value instanceof Date) return (kind === 'due' ? formatDue : formatDayAndTime)(wallClockOf(value), near)
  if (typeof value !== 'number' || kind === 'own') return formatOwnValue(value)
  return kind === 'duration' ? formatDuration(value) : formatNumber(value)
}

/**
 * The planner's columns that do not fit across the page go on a line under each row, so none is left out.
 * The caption is part of the table's head, so a list that runs over says on each page whose it is.
 */
export function tableMarkup(table: Table, near?: WallClock, caption?: string): Markup {
  const all = table.headings.map((heading, column): PrintedColumn => {
    const texts = table.rows.map(({ values }) => printed(values[column], heading, near))
    const numeric = isNumeric(table, column)
    const widths = [
      columnFor(new Set(texts), numeric ? Infinity : WIDTH.unbroken),
      columnFor([heading.header], 0),
    ]
    return {
      ...heading,
      texts,
      isNumeric: numeric,
      width: Math.max(...widths.map(({ width }) => width)) + WIDTH.padding,
    }
  })
  const used = all.filter(({ kind, texts }) => kind === 'tick' || kind === 'own' || texts.some(Boolean))
  const across = fitting(used)
  const below = used.filter((column) => !across.includes(column))
  const scale = Math.min(1, WIDTH.page / sum(across.map(({ width }) => width)))
  const rows = table.rows.map(({ late, opensGroup }, row) => {
    const details = below.filter(({ texts }) => texts[row] !== '')
    const line = details.map(
      ({ header, texts }) => html`<span><i>${words(`${header}:`)}</i> ${words(texts[row])}</span> `,
    )
    return html`<tbody class="${late && 'late'} ${opensGroup && 'group'}">
      <tr>
        ${across.map((column) => cell(column, row))}
      </tr>
      ${
        line.length > 0 &&
        html`<tr>
          <td></td>
          <td class="details" colspan="${across.length - 1}">${line}</td>
        </tr>`
      }
    </tbody>`
  })
  const headers = across.map(
    ({ header, isNumeric }) => html`<th class="${isNumeric && 'number'}">${words(header)}</th>`,
  )
  const captionRow =
    caption &&
    html`<tr>
      <th class="caption" colspan="${across.length}">${caption}</th>
    </tr>`
  return html`<table style="--scale: ${scale}">
    <thead>
      ${captionRow}
      <tr>
        ${headers}
      </tr>
    </thead>
    ${rows}
  </table>`
}

function fitting(columns: PrintedColumn[]): PrintedColumn[] {
  const fixed = columns.filter(({ kind }) => kind !== 'own')
  let room = WIDTH.page / SMALLEST_TYPE - sum(fixed.map(({ width }) => width))
  return columns.filter(({ kind, width }) => {
    if (kind !== 'own') return true
    if (width > room) return false
    room -= width
    return true
  })
}

function cell({ kind, texts, isNumeric }: PrintedColumn, row: number): Markup {
  if (kind === 'tick') return html`<td class="tick"></td>`
  const text = texts[row]
  if (isNumeric) return html`<td class="number">${text}</td>`
  return columnFor([text], WIDTH.unbroken).wraps
    ? html`<td class="long">${words(text)}</td>`
    : html`<td>${text}</td>`
}

/** A browser would end a line after the hyphen of `WO-2417`. */
function words(text: string): Markup {
  const parts = text
    .split(/(\s+)/)
    .map((part) => (/[-–—/?]/.test(part) && part.length < WIDTH.page / 2 ? html`<nobr>${part}</nobr>` : part))
  return html`${parts}`
}
