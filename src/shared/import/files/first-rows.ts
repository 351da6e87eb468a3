import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate'

const CHUNK_BYTES = 16 * 1024
const ROW_END = '</row>'

/** A copy of an xlsx file whose sheets end after about so many rows; undefined if none is that long. */
export function firstRowsOfZip(zip: Uint8Array, rowLimit: number): Uint8Array | undefined {
  const parts = new Map<string, string>()
  let isCut = false
  const stream = new Unzip((file) => {
    let [text, rows] = ['', 0]
    file.ondata = (_error, chunk) => {
      if (!chunk || rows > rowLimit) return
      // Latin-1 keeps every byte as it is, even where a chunk ends inside a character.
      const piece = strFromU8(chunk, true)
      text += piece
      rows += piece.split(ROW_END).length - 1
      if (rows > rowLimit) {
        text = `${text.slice(0, text.lastIndexOf(ROW_END))}${ROW_END}</sheetData></worksheet>`
        isCut = true
      }
      parts.set(file.name, text)
    }
    file.start()
  })
  stream.register(UnzipInflate)
  for (let at = 0; at < zip.length; at += CHUNK_BYTES) stream.push(zip.subarray(at, at + CHUNK_BYTES))
  if (!isCut) return undefined
  return zipSync(Object.fromEntries([...parts].map(([name, text]) => [name, strToU8(text, true)])), {
    level: 0,
  })
}

/** The first lines of a text, ending outside quotation marks; undefined if it has no more than these. */
export function firstLinesOf(text: string, lineLimit: number): string | undefined {
  const lineEnd = /\r\n?|\n/g
  for (let lines = 0; lines < lineLimit; lines++) if (!lineEnd.test(text)) return undefined
  const head = text.slice(0, lineEnd.lastIndex)
  return head.split('"').length % 2 === 1 ? head : undefined
}
