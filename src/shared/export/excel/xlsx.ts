/**
 * Writes an .xlsx file (ECMA-376) row by row. A general library makes an object and a style of every cell, which
 * costs ten seconds and half a gigabyte for a large plan, and has neither filters nor print settings.
 */
import { strToU8, zipSync } from 'fflate'
import { formatCount, formatList } from '../../model/format'
import type { Sheet } from './sheet'
import { Styles } from './styles'
import { escaped, LONGEST_TEXT, MAIN, Numbering, sheetNames, XML } from './texts'
import { worksheetOf, type Shared, type Worksheet } from './worksheet'

const SCHEMAS = 'http://schemas.openxmlformats.org'
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`
const CONTENT = 'application/vnd.openxmlformats'

/** A file under `xl/` that the workbook refers to. */
interface Part {
  kind: 'worksheet' | 'styles' | 'sharedStrings'
  path: string
  bytes: Uint8Array
}

export function writeXlsx(sheets: Sheet[], onNotice?: (notice: string) => void): Uint8Array {
  const shared: Shared = { styles: new Styles(), texts: new Numbering(), cutCells: [] }
  const names = sheetNames(sheets.map(({ name }) => name))
  const definedNames: string[] = []
  const parts = sheets.map((sheet, index): Part => {
    const worksheet = worksheetOf({ ...sheet, name: names[index] }, shared)
    definedNames.push(...definedNamesOf(worksheet, names[index], index))
    return { kind: 'worksheet', path: `worksheets/sheet${index + 1}.xml`, bytes: strToU8(worksheet.xml) }
  })
  parts.push(
    { kind: 'styles', path: 'styles.xml', bytes: strToU8(shared.styles.toXml()) },
    { kind: 'sharedStrings', path: 'sharedStrings.xml', bytes: strToU8(textsXml(shared.texts.all)) },
  )
  if (shared.cutCells.length > 0) {
    const limit = formatCount(LONGEST_TEXT, 'character')
    onNotice?.(
      `A cell holds at most ${limit}, so the text was cut in ${formatList(shared.cutCells)}. CSV has it whole.`,
    )
  }
  const files = {
    '[Content_Types].xml': strToU8(contentTypesXml(parts)),
    '_rels/.rels': strToU8(relationshipsXml([{ kind: 'officeDocument', path: 'xl/workbook.xml' }])),
    'xl/workbook.xml': strToU8(workbookXml(names, definedNames)),
    'xl/_rels/workbook.xml.rels': strToU8(relationshipsXml(parts)),
    ...Object.fromEntries(parts.map(({ path, bytes }) => [`xl/${path}`, bytes])),
  }
  return zipSync(files, { level: 3 })
}

function definedNamesOf({ names }: Worksheet, sheet: string, index: number): string[] {
  return names.map(([name, ranges]) => {
    const hidden = name === '_xlnm._FilterDatabase' ? ' hidden="1"' : ''
    const formula = ranges.map((range) => `'${sheet.replaceAll("'", "''")}'!${range}`).join()
    return `<definedName name="${name}" localSheetId="${index}"${hidden}>${escaped(formula)}</definedName>`
  })
}

function workbookXml(names: string[], definedNames: string[]): string {
  const sheets = names.map(
    (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  )
  const elements = [
    '<workbookPr/><bookViews><workbookView/></bookViews>',
    `<sheets>${sheets.join('')}</sheets>`,
    definedNames.length > 0 ? `<definedNames>${definedNames.join('')}</definedNames>` : '',
  ]
  return `${XML}<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">${elements.join('')}</workbook>`
}

function textsXml(texts: string[]): string {
  const items = texts.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`)
  return `${XML}<sst ${MAIN}>${items.join('')}</sst>`
}

function relationshipsXml(targets: { kind: string; path: string }[]): string {
  const items = targets.map(
    ({ kind, path }, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  )
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`
}

function contentTypesXml(parts: Part[]): string {
  const items = [
    `<Default Extension="rels" ContentType="${CONTENT}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
      ({ kind, path }) =>
        `<Override PartName="/xl/${path}" ContentType="${CONTENT}-officedocument.spreadsheetml.${kind}+xml"/>`,
    ),
  ]
  return `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types">${items.join('')}</Types>`
}
