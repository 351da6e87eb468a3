import { CFB } from '@e965/xlsx'
import type { Encoding } from '../mapping/roles'
import type { Workbook } from './sheet'
import { readSpreadsheet } from './spreadsheet'

const CODE_PAGES: Record<Encoding, number> = {
  'windows-1252': 1252,
  'windows-1250': 1250,
  'windows-1251': 1251,
  'windows-1253': 1253,
  'windows-1254': 1254,
  'windows-1257': 1257,
  macintosh: 10_000,
  shift_jis: 932,
  gbk: 936,
  big5: 950,
  'euc-kr': 949,
}
const RECORD = { codePage: 0x42, end: 0x0a }
const EXCEL_97 = 6

/** Excel 2 to 4, which some ERP systems still write, has no container: it opens with a BOF record. */
export function isEarlyExcel([record, version, , lengthHigh]: Uint8Array): boolean {
  return record === 0x09 && [0, 2, 4, 8].includes(version) && lengthHigh === 0
}

/** Before Excel 97, text is in a code page. A file that does not name its own is treated as a CSV file is. */
export function readXls(bytes: Uint8Array, encoding: Encoding = 'windows-1252'): Workbook {
  if (!leavesCodePageOpen(recordsOf(bytes))) return { sheets: readSpreadsheet(bytes) }
  const sheets = readSpreadsheet(bytes, CODE_PAGES[encoding])
  const isAscii = sheets.every(({ grid }) =>
    grid.flat().every((cell) => typeof cell !== 'string' || /^\p{ASCII}*$/u.test(cell)),
  )
  return { sheets, codePage: isAscii ? undefined : encoding }
}

function recordsOf(bytes: Uint8Array): ArrayLike<number> {
  if (isEarlyExcel(bytes)) return bytes
  const container = CFB.read(bytes, { type: 'array' })
  return (CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book'))?.content ?? []
}

function leavesCodePageOpen(records: ArrayLike<number>): boolean {
  if (records.length === 0 || records[5] === EXCEL_97) return false
  const wordAt = (at: number): number => records[at] + 256 * records[at + 1]
  for (let at = 0; at + 4 <= records.length && wordAt(at) !== RECORD.end; at += 4 + wordAt(at + 2)) {
    if (wordAt(at) === RECORD.codePage) return false
  }
  return true
}
