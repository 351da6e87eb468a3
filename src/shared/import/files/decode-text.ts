import { InputError } from '../../model/input-error'
import type { Encoding } from '../mapping/roles'

export interface DecodedText {
  text: string
  /** The code page, where the file is not Unicode and does not name one. */
  codePage?: Encoding
}

export function decodeText(bytes: Uint8Array, codePage?: Encoding): DecodedText {
  const wide = wideEncodingOf(bytes)
  if (wide) return { text: wide.startsWith('utf-32') ? decodeUtf32(bytes, wide) : decode(bytes, wide) }

  const utf8 = decode(bytes, 'utf-8')
  if (!utf8.includes('\ufffd')) return { text: utf8 }
  if (!codePage && isMostlyUtf8(utf8)) return { text: decodeMixed(bytes) }
  const declared = codePage ? undefined : declaredCharset(utf8)
  if (declared) return { text: decode(bytes, declared) }
  return { text: decode(bytes, codePage ?? 'windows-1252'), codePage: codePage ?? 'windows-1252' }
}

/** JSON names no code page, and a guess would change names unseen. UTF-16, as PowerShell writes it, leaves no doubt. */
export function decodeJson(bytes: Uint8Array, fileName: string): string {
  if (wideEncodingOf(bytes)) return decodeText(bytes).text
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    const [before] = decode(bytes, 'utf-8').split('\ufffd', 1)
    const place = `line ${before.split('\n').length}, after ${JSON.stringify(/[^\n"]{0,20}$/.exec(before.slice(-20))![0])}`
    throw new InputError(
      `${fileName}, ${place}: this is not UTF-8, so its names would be garbled. Save the file as UTF-8.`,
    )
  }
}

/** Western text has an accent here and there. Another script, read as Western, gives runs of them. */
export function looksGarbled(text: string): boolean {
  return /[\u0080-\u00ff\u0152-\u02dc\u2013-\u2122]{3}|\p{L}[³¹¿£¥\u0081-\u009d]\p{L}/u.test(text)
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le'
  if (a === 0xfe && b === 0xff) return 'utf-16be'
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be'
  // With no byte-order mark, the zero halves of digits and separators give UTF-16 away.
  const head = bytes.subarray(0, 2000)
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length)
  if (Math.max(even, odd) < head.length / 6 || Math.min(even, odd) > head.length / 20) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.match(/[\u0080-\uffff]/g) ?? []
  return beyondAscii.filter((character) => character === '\ufffd').length * 3 <= beyondAscii.length
}

/** UTF-8 into which another program has written a Western letter or two. */
function decodeMixed(bytes: Uint8Array): string {
  const parts: string[] = []
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    const isAscii = bytes[from] < 0x80
    while (to < bytes.length && bytes[to] < 0x80 === isAscii) to++
    const run = bytes.subarray(from, to)
    const text = decode(run, 'utf-8')
    parts.push(text.includes('\ufffd') && run.length < 3 ? decode(run, 'windows-1252') : text)
  }
  return parts.join('')
}

function declaredCharset(markup: string): string | undefined {
  const label = /<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?([\w-]+)/i.exec(markup.slice(0, 4000))?.[1]
  try {
    return label && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined
  } catch {
    return undefined
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith('utf')) return new TextDecoder(encoding).decode(bytes)
  // Some Node.js releases read Windows-1252 as Latin-1, losing € and dashes, unless they stream.
  const decoder = new TextDecoder(encoding)
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, encoding === 'utf-32le')
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)
  }
  return text
}
