import Papa from 'papaparse'
import { InputError } from '../../model/input-error'
import { textCell, type Cell, type Sheet } from './sheet'

/** In order of preference: commas also occur inside numbers and names. */
const SEPARATORS = ['\t', ';', '|', ',']
const SAMPLE_ROWS = 200

export function readDelimited(source: string): Sheet {
  const lines = source.replace(/\r\r\n|\r\n?/g, '\n')
  // Excel does not show a `sep=` line, so it does not count in the cells' addresses either.
  const declared = /^"?sep=(.)"?[^\n\w]*\n/i.exec(lines)
  const body = lines.slice(declared?.[0].length ?? 0).replace(/\n$/, '')
  const separator = declared?.[1] ?? guessSeparator(body)

  const { data, errors } = parse(withoutPadding(body, separator), separator)
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes')
  const swallowing = errors.find(({ row = 0 }) => data[row]?.some((field) => field.includes('\n')))
  const broken = unclosed ?? swallowing
  if (broken)
    throw new InputError(`Row ${(broken.row ?? 0) + 1}: a quotation mark is opened and never closed.`)
  return { name: '', separator, grid: data.map((fields) => fields.map(fieldCell)) }
}

/** The separator that cuts the most rows into the same number of fields. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, 200_000)
  const scores = SEPARATORS.map((separator) => {
    const rowsOfWidth = new Map<number, number>()
    for (const { length } of parse(sample, separator, SAMPLE_ROWS).data) {
      if (length > 1) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1)
    }
    const cut = [...rowsOfWidth.values()].reduce((sum, rows) => sum + rows, 0)
    return cut + Math.max(0, ...rowsOfWidth.values())
  })
  const best = Math.max(...scores)
  return SEPARATORS[scores.findIndex((score) => score >= 0.7 * best)]
}

/** A space before an opening quotation mark would make the mark part of the field. */
function withoutPadding(text: string, separator: string): string {
  if (!text.includes(`${separator} "`)) return text
  return text.replace(/"(?:[^"]|"")*"| +(?=")/g, (match, at: number) =>
    match.startsWith(' ') && text[at - 1] === separator ? '' : match,
  )
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview })
}

/** Exports write `="004700"` to make Excel keep the zeros. */
function fieldCell(field: string): Cell {
  return textCell(field.startsWith('="') && field.endsWith('"') ? field.slice(2, -1) : field)
}
