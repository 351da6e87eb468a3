import type { Feature, Sheet } from 'write-excel-file/universal'
import {
  findElement,
  getCellAddress,
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
  sanitizeTextContent,
} from 'write-excel-file/utility'

const SHEET_FILE = 'xl/worksheets/sheet{id}.xml'
const ONE_PAGE_WIDE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
const NAME_AND_PAGE =
  '<headerFooter><oddHeader>&amp;L&amp;B&amp;A&amp;R&amp;P / &amp;N</oddHeader></headerFooter>'

/**
 * What the library leaves out: every sheet prints one page wide under its name, and a list (a sheet with
 * a frozen header) has filter buttons and repeats its header on each printed page.
 */
export function listFeatures(sheets: Sheet<Blob>[]): Feature<Blob> {
  return {
    files: {
      transform: {
        [SHEET_FILE]: {
          transformElementAttributes: (tag, attributes) =>
            tag === 'pageSetup' ? { ...attributes, fitToHeight: 0 } : attributes,
          transform: (xml, _options, { sheetIndex }) => {
            const sheet = sheets[sheetIndex]
            return [ONE_PAGE_WIDE, NAME_AND_PAGE, ...(isList(sheet) ? [filterOver(sheet)] : [])].reduce(
              insert,
              xml,
            )
          },
        },
        'xl/workbook.xml': {
          transform: (xml) => {
            const names = sheets.map(repeatedHeader).join('')
            return replaceElement(
              xml,
              findElement(xml, 'definedNames')!,
              `<definedNames>${names}</definedNames>`,
            )
          },
        },
      },
    },
  }
}

function isList({ stickyRowsCount }: Sheet<Blob>): boolean {
  return stickyRowsCount === 1
}

function filterOver({ data }: Sheet<Blob>): string {
  return getSelfClosingTagMarkup('autoFilter', {
    ref: `A1:${getCellAddress(data.length - 1, data[0].length - 1)}`,
  })
}

function repeatedHeader(sheet: Sheet<Blob>, index: number): string {
  if (!isList(sheet)) return ''
  const rows = sanitizeTextContent(`'${sheet.sheet?.replaceAll("'", "''")}'!$1:$1`)
  return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${rows}</definedName>`
}

function insert(xml: string, element: string): string {
  const order = getOrderOfSiblings(SHEET_FILE, 'worksheet')!
  return insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, 'worksheet')
}
