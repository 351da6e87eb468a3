import { InputError, messageOf } from '../../model/input-error'
import { LIMITS } from '../../model/limits'
import type { Encoding } from '../mapping/roles'
import type { Sheet, Workbook } from './sheet'
import { decodeText } from './decode-text'
import { readDelimited } from './delimited'
import { firstLinesOf, firstRowsOfZip } from './first-rows'
import { readHtmlTables } from './html-tables'
import { openInstanceFile, type InstanceFile } from './instance-file'
import { isEarlyExcel, readXls } from './old-excel'
import { readSpreadsheet } from './spreadsheet'
import { unpackedSize } from './unpacked-size'
import { verifiedZip } from './verified-zip'

export type { Workbook }

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0]

/** Beyond this many bytes of text or XML, a file is worth a look at its first rows before it is read whole. */
const LARGE_TEXT = 4 * 2 ** 20
const LARGE_XML = 20 * 2 ** 20
const FIRST_ROWS = LIMITS.jobs + 1000

export interface OpenOptions {
  encoding?: Encoding
  /** Is shown the first rows of a large file, and may refuse it by throwing. */
  screen?(sheets: Sheet[]): void
}

/** Tells a file's kind by its content, never by its name. */
export function openFile(
  bytes: Uint8Array,
  name: string,
  { encoding, screen }: OpenOptions = {},
): Workbook | InstanceFile {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`${name} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`)
  }
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte)
  if (startsWith(COMPOUND_FILE) || isEarlyExcel(bytes))
    return asWorkbook(name, () => readXls(bytes, encoding))
  if (startsWith(ZIP)) {
    return asWorkbook(name, () => {
      const first = unpackedSize(bytes) > LARGE_XML && firstRowsOfZip(bytes, FIRST_ROWS)
      if (first) screen?.(readSpreadsheet(first))
      return { sheets: readSpreadsheet(verifiedZip(bytes)) }
    })
  }

  const { text, codePage } = decodeText(bytes, encoding)
  const head = text.trimStart().slice(0, 4000)
  if (head === '') throw new InputError(`${name} is empty.`)
  if (head.startsWith('%PDF') || (head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > head.length / 50) {
    throw new InputError(`${name} is not a job list: it is neither a workbook nor text.`)
  }
  if (/^(\{\s*("|\}|$)|\{\s*\n|\[\s*[[{\]])/.test(head)) return openInstanceFile(bytes, name)
  if (/^<[^]*<(\w+:)?Workbook\b|^<[^]*<office:document\b/.test(head) && !/<html/i.test(head)) {
    return asWorkbook(name, () => ({ sheets: readSpreadsheet(text.trimStart()), codePage }))
  }
  if (!/^<[!?a-z]/i.test(head) && !/<table[^]*<tr/i.test(head)) {
    const first = text.length > LARGE_TEXT && firstLinesOf(text, FIRST_ROWS)
    if (first) screen?.([readDelimited(first)])
    return { sheets: [readDelimited(text)], codePage }
  }
  const sheets = readHtmlTables(text)
  if (sheets.length === 0) throw new InputError(`${name} is a web page or XML with no table in it.`)
  return { sheets, codePage }
}

function asWorkbook(name: string, read: () => Workbook): Workbook {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      /password|encrypt/i.test(messageOf(error))
        ? `${name} is protected by a password. Save a copy without one.`
        : `${name} is damaged, or is not a workbook (${messageOf(error)}).`,
    )
  }
}
