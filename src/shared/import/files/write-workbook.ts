import writeXlsxFile, { type CellObject, type Feature, type Sheet } from 'write-excel-file/universal'

const LONGEST_TEXT = 32_767

export async function writeWorkbook(
  sheets: Sheet<Blob>[],
  features: Feature<Blob>[] = [],
): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11, features }).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}

/** The text format keeps an id such as 007 whole when the cell is typed over. */
export function textCell(text: string): CellObject {
  // Excel reads _x0041_ as "A" unless the underscore is escaped in the same way.
  const escaped = text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
  // The library indexes texts in a plain object, where "constructor" is taken. It drops the NUL later.
  const value = escaped in Object.prototype ? `${escaped}\0` : escaped
  return { value, type: String, format: '@' }
}
