import { memoised } from '../words/memoised'
import type { Decimal } from '../mapping/roles'
import type { Cell } from '../files/sheet'

const SPELLINGS: Record<Decimal, RegExp> = {
  point:
    /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
}

const NUMBERS = {
  point: memoised((text) => readNumber(text, 'point')),
  comma: memoised((text) => readNumber(text, 'comma')),
}

/** Reads `1,234.5`, `1.234,5`, `1 234`, `1'234`, `1e3`, and `(12)` or `12-` for a negative number. */
export function parseNumber(text: string, decimal: Decimal): number | undefined {
  return NUMBERS[decimal](text)
}

function readNumber(text: string, decimal: Decimal): number | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  const plain = text
    .normalize('NFKC')
    .replace(/^'/, '')
    .replace(/[−–]/, '-')
    .replaceAll('’', "'")
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
  if (!SPELLINGS[decimal].test(plain)) return undefined
  const value = Number(plain.replace(decimal === 'point' ? /[, ']/g : /[. ']/g, '').replace(',', '.'))
  return Number.isFinite(value) ? value + 0 : undefined
}

/** `1,5` of `1,5 h` or `€ 1,5` */
const numberIn = memoised((text) =>
  /^[^\p{L}%€$£]*(?:e[+-]?\d+)?/iu.exec(text.replace(/^[€$£]\s*/, ''))![0].trim(),
)

export interface DecimalEvidence {
  /** The mark that most values can only be read with. */
  proven?: Decimal
  /** The mark that the look of the column speaks for. */
  suggested?: Decimal
  /** The place of the first value, such as `1,500`, that the two marks read differently. */
  doubtful?: number
}

/** What the cells of one column say about its decimal mark. */
export function decimalEvidence(cells: Cell[]): DecimalEvidence {
  const votes = { point: 0, comma: 0 }
  const seen = new Set<string>()
  let doubtful: number | undefined
  let padded: Decimal | undefined
  let [hasSmallWhole, hasLargeWhole] = [false, false]
  for (const [at, text] of cells.entries()) {
    hasSmallWhole ||= typeof text === 'number' && Number.isInteger(text) && text > 0
    if (typeof text !== 'string' || seen.has(text)) continue
    seen.add(text)
    if (!/[.,]/.test(text)) {
      hasSmallWhole ||= /^-?[1-9]\d{0,2}$/.test(text)
      hasLargeWhole ||= /^-?\d{4,}$/.test(text)
      continue
    }
    const number = numberIn(text)
    const [point, comma] = [parseNumber(number, 'point'), parseNumber(number, 'comma')]
    if (point === comma) continue
    if (comma === undefined) votes.point++
    else if (point === undefined) votes.comma++
    else {
      doubtful ??= at
      if (number.endsWith('0')) padded = number.includes(',') ? 'point' : 'comma'
    }
  }
  const proven = votes.point + votes.comma === 0 ? undefined : votes.point >= votes.comma ? 'point' : 'comma'
  // Who writes 1.5 as "1.500" also writes 240 as "240.000". Beside a bare 240, the mark groups thousands.
  return { proven, doubtful, suggested: hasSmallWhole && !hasLargeWhole ? padded : undefined }
}

/** Takes off the noise that a conversion leaves: 55.66666666666666 hours are 3,340 minutes. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(13))
}
