import writeXlsxFile, { type CellObject, type Feature, type Sheet } from 'write-excel-file/universal'

const LONGEST_SHEET_NAME = 31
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

/** The names that Excel accepts nearest to the wanted ones: short, plain, and unique in any letter case. */
export function sheetNames(wanted: string[]): string[] {
  const taken = new Set(['history'])
  return wanted.map((name) => {
    const plain = name.replace(/[[\]/\\:*?\p{Cc}\p{Cs}\uFFFD-\uFFFF]|_(?=x[\da-f]{4}_)/giu, '-')
    const ending = (suffix: string): string => {
      const cut = plain.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/^['\s]+|['\s\p{Cs}]+$/gu, '')
      return (cut || 'Sheet') + suffix
    }
    let unique = ending('')
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = ending(` (${copy})`)
    taken.add(unique.toLowerCase())
    return unique
  })
}
