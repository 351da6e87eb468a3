import { formatCount } from '../../model/format'
import { InputError } from '../../model/input-error'
import { columnName, type Cell, type PrintLayout, type Sheet } from './sheet'
import type { Styles } from './styles'
import { cutTo, escaped, LONGEST_TEXT, MAIN, XML, type Numbering } from './texts'

/** What the sheets of one workbook share. */
export interface Shared {
  styles: Styles
  texts: Numbering
  /** The cells whose text was too long, as `Schedule!N2`. */
  cutCells: string[]
}

export interface Worksheet {
  xml: string
  /** The names by which Excel finds the filter and what it repeats in print, each with its ranges. */
  names: [name: string, ranges: string[]][]
}

const FROZEN_HEADER = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
const A4 = 9
const MOST = { rows: 2 ** 20, columns: 2 ** 14 }
/** Excel calls a file damaged whose page header passes 255 characters. */
const LONGEST_HEADING = 100

/** The order of the elements is the standard's, and Excel insists on it. */
export function worksheetOf(sheet: Sheet, shared: Shared): Worksheet {
  const { widths, isList, hidesGrid, print } = sheet
  const rows = rowsOf(sheet, shared)
  const [lastColumn, lastRow] = [columnName(widths.length - 1), Math.max(1, rows.length)]
  const area = `A1:${lastColumn}${lastRow}`
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  )
  const view = `<sheetView showGridLines="${Number(!hidesGrid)}" workbookViewId="0">${isList ? FROZEN_HEADER : ''}</sheetView>`
  const elements = [
    print && '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<dimension ref="${area}"/><sheetViews>${view}</sheetViews><sheetFormatPr defaultRowHeight="15"/>`,
    `<cols>${columns.join('')}</cols><sheetData>${rows.join('')}</sheetData>`,
    isList && `<autoFilter ref="${area}"/>`,
    print && pageSetupOf(print),
  ]
  const repeated = print?.repeatedColumns ? [`$A:$${columnName(print.repeatedColumns - 1)}`] : []
  const names: Worksheet['names'] = [
    ['_xlnm._FilterDatabase', [`$A$1:$${lastColumn}$${lastRow}`]],
    ['_xlnm.Print_Titles', [...repeated, '$1:$1']],
  ]
  return {
    xml: `${XML}<worksheet ${MAIN}>${elements.filter(Boolean).join('')}</worksheet>`,
    names: isList ? names : [],
  }
}

function rowsOf({ name, rows }: Sheet, { styles, texts, cutCells }: Shared): string[] {
  function cellXml({ value, style }: Cell, address: string): string {
    const opening = `<c r="${address}"${style ? ` s="${styles.placeOf(style)}"` : ''}`
    // Excel calls a file damaged that holds NaN.
    if (value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
      return style ? `${opening}/>` : ''
    if (typeof value === 'number') return `${opening}><v>${value}</v></c>`
    if (value.length > LONGEST_TEXT) cutCells.push(`${name}!${address}`)
    return `${opening} t="s"><v>${texts.placeOf(cutTo(LONGEST_TEXT, value))}</v></c>`
  }
  return Array.from(rows, ({ cells, height }, index) => {
    if (index >= MOST.rows || cells.length > MOST.columns) {
      const size = `${formatCount(MOST.rows, 'row')} and ${formatCount(MOST.columns, 'column')}`
      throw new InputError(`The sheet ${name} is too large for Excel, which holds ${size}.`)
    }
    const opening = `<row r="${index + 1}"${height ? ` ht="${height}" customHeight="1"` : ''}>`
    const written = cells.map((cell, column) => cellXml(cell, columnName(column) + (index + 1)))
    return [opening, ...written, '</row>'].join('')
  })
}

function pageSetupOf({ title, subtitle, footer, pagesWide }: PrintLayout): string {
  const text = (heading: string): string => {
    const doubled = heading.replaceAll('&', '&&')
    return doubled.length > LONGEST_HEADING
      ? `${cutTo(LONGEST_HEADING, doubled).replace(/&+$/, '')}…`
      : doubled
  }
  // The size comes before the weight, lest a title that begins with a digit be read as part of it.
  const header = `&L&14&B${text(title)}&R${text(subtitle)}`
  return [
    '<pageMargins left="0.4" right="0.4" top="0.8" bottom="0.6" header="0.35" footer="0.3"/>',
    `<pageSetup paperSize="${A4}" fitToWidth="${pagesWide}" fitToHeight="0" pageOrder="overThenDown" orientation="landscape"/>`,
    `<headerFooter scaleWithDoc="0"><oddHeader>${escaped(header)}</oddHeader>`,
    `<oddFooter>${escaped(`&L${text(footer)}&R&P / &N`)}</oddFooter></headerFooter>`,
  ].join('')
}
