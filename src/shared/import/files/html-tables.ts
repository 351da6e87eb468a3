import { Parser } from 'htmlparser2'
import { fillMerge, textCell, type Area, type Cell, type Sheet } from './sheet'

const WIDEST_SPAN = 1000

interface OpenTable {
  grid: Cell[][]
  merges: Area[]
  /** For each column, the last row that a cell from above covers. */
  coveredTo: number[]
  column: number
  cell?: Area & { text: string }
  /** The caption, or the heading before the table. */
  title: string
}

/** One sheet for each table of a page, nested ones included. */
export function readHtmlTables(html: string): Sheet[] {
  const sheets: Sheet[] = []
  const open: OpenTable[] = []
  let heading = ''
  let inside: 'heading' | 'caption' | 'code' | undefined

  const write = (text: string): void => {
    const table = open.at(-1)
    if (inside === 'heading') heading += text
    if (inside === 'caption' && table) table.title += text
    else if (inside !== 'code' && table?.cell) table.cell.text += text
  }
  const parser = new Parser({
    ontext: (text) => write(text.replace(/[ \t\r\n]+/g, ' ')),
    onopentag(tag, attributes) {
      const table = open.at(-1)
      if (tag === 'table') {
        open.push({ grid: [], merges: [], coveredTo: [], column: 0, title: heading })
        heading = ''
      } else if (/^h\d$/.test(tag)) [inside, heading] = ['heading', '']
      else if (tag === 'script' || tag === 'style') inside = 'code'
      else if (['br', 'p', 'div', 'li'].includes(tag)) write('\n')
      else if (table && tag === 'caption') [inside, table.title] = ['caption', '']
      else if (table && tag === 'tr') openRow(table)
      else if (table && (tag === 'td' || tag === 'th')) openCell(table, attributes)
    },
    onclosetag(tag) {
      const table = open.at(-1)
      if (/^(h\d|script|style|caption)$/.test(tag)) inside = undefined
      else if (table && (tag === 'td' || tag === 'th')) closeCell(table)
      else if (table && tag === 'table') {
        open.pop()
        for (const merge of table.merges) fillMerge(table.grid, merge)
        const title = table.title.trim()
        const isFree = title !== '' && sheets.every(({ name }) => name !== title)
        sheets.push({ name: isFree ? title : `Table ${sheets.length + 1}`, grid: table.grid })
      }
    },
  })
  parser.end(html)
  return sheets.length === 1 ? [{ ...sheets[0], name: '' }] : sheets
}

function openRow(table: OpenTable): void {
  table.grid.push([])
  table.column = 0
}

function openCell(table: OpenTable, { rowspan, colspan }: Record<string, string>): void {
  if (table.grid.length === 0) openRow(table)
  const span = (text: string): number => Math.min(WIDEST_SPAN, Math.max(1, parseInt(text) || 1))
  const top = table.grid.length - 1
  while (table.coveredTo[table.column] >= top) table.column++
  const [left, bottom] = [table.column, top + span(rowspan) - 1]
  table.cell = { top, left, bottom, right: left + span(colspan) - 1, text: '' }
  while (table.column <= table.cell.right) table.coveredTo[table.column++] = bottom
}

function closeCell(table: OpenTable): void {
  if (!table.cell) return
  const { text, ...area } = table.cell
  table.grid[area.top][area.left] = textCell(text)
  if (area.bottom > area.top || area.right > area.left) table.merges.push(area)
  table.cell = undefined
}
