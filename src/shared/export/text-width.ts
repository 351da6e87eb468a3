/** A workbook and a page without scripts cannot measure text, so its width is judged by the kinds of its letters. */

const NARROW = /[ijlI.,:;'|! ]/g
const CAPITAL = /[\p{Lu}mw&%@]/gu
const FULL_WIDTH =
  /[MW\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}\uFF01-\uFF60]/gu
/** Chinese and Japanese have no spaces, and a line may end after any of their characters. */
const BETWEEN_WORDS = /[ \t\r\n]+|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u

/** In the width of a digit, and rather too much than too little. */
export function widthOf(text: string): number {
  const count = (kind: RegExp): number => text.match(kind)?.length ?? 0
  return text.length - 0.45 * count(NARROW) + 0.25 * count(CAPITAL) + 0.9 * count(FULL_WIDTH)
}

/** The column that holds every text whole or, if that is wider than `widest`, wrapped between its words. */
export function columnFor(texts: Iterable<string>, widest: number): { width: number; wraps: boolean } {
  let [width, wraps] = [0, false]
  for (const text of texts) {
    const whole = widthOf(text)
    const mustWrap = whole > widest || text.includes('\n')
    const parts = mustWrap ? text.split(BETWEEN_WORDS).map(widthOf) : []
    width = parts.reduce((most, part) => Math.max(most, part), Math.max(width, Math.min(whole, widest)))
    wraps ||= mustWrap
  }
  return { width, wraps }
}

/** Fills lines of a width with a text's words. */
export function linesOf(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines
}
