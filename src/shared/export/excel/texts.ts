export const LONGEST_TEXT = 32_767
const LONGEST_SHEET_NAME = 31

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
/** What XML cannot hold is written as `_x0007_`, and so is the underscore of a text that begins like that. */
const ESCAPED = /[&<>"]|_(?=[xX][\da-fA-F]{4})|[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

export function escaped(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase()
  return text.replace(ESCAPED, (character) => ENTITIES[character] ?? `_x${code(character).padStart(4, '0')}_`)
}

/** Never leaves half a character at the end. */
export function cutTo(length: number, text: string): string {
  return text.length > length ? text.slice(0, length).replace(/\p{Cs}$/u, '') : text
}

/** Numbers the distinct texts of something that a workbook lists once and refers to by place. */
export class Numbering {
  private readonly places = new Map<string, number>()

  constructor(...first: string[]) {
    for (const text of first) this.placeOf(text)
  }

  get all(): string[] {
    return [...this.places.keys()]
  }

  placeOf(text: string): number {
    if (!this.places.has(text)) this.places.set(text, this.places.size)
    return this.places.get(text)!
  }
}

/** Japanese Excel also refuses the marks' full-width forms, and the yen sign that stands for its backslash. */
const NOT_IN_SHEET_NAMES = /[[\]/\\:*?［］／＼￥：＊？\p{Cc}\p{Cs}\uFFFD-\uFFFF]|_(?=x[\da-f]{4})/giu

/** The names that Excel accepts nearest to the wanted ones: short, plain, and unique in any case or width of letters. */
export function sheetNames(wanted: string[]): string[] {
  const taken = new Set(['HISTORY'])
  const keyOf = (name: string): string => name.normalize('NFKC').toUpperCase()
  return wanted.map((name) => {
    const plain = name.replace(NOT_IN_SHEET_NAMES, '-')
    const ending = (suffix: string): string =>
      (cutTo(LONGEST_SHEET_NAME - suffix.length, plain).replace(/^['\s]+|['\s]+$/g, '') || 'Sheet') + suffix
    let unique = ending('')
    for (let copy = 2; taken.has(keyOf(unique)); copy++) unique = ending(` (${copy})`)
    taken.add(keyOf(unique))
    return unique
  })
}
