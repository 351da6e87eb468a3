/** `plain` is for a program, and the others are for Excel, which reads CSV by the computer's regional format. */
export const CSV_FORMS = ['regional', 'comma', 'semicolon', 'semicolon-point', 'plain'] as const
export type CsvForm = (typeof CSV_FORMS)[number]

export interface CsvMarks {
  separator: ',' | ';'
  decimalMark: '.' | ','
}

const MARKS: Record<Exclude<CsvForm, 'regional'>, CsvMarks> = {
  comma: { separator: ',', decimalMark: '.' },
  semicolon: { separator: ';', decimalMark: ',' },
  'semicolon-point': { separator: ';', decimalMark: '.' },
  plain: { separator: ',', decimalMark: '.' },
}

/** Switzerland and Liechtenstein part a list by semicolons even where they write a decimal point. */
const SEMICOLON_REGIONS = ['CH', 'LI']

export function marksOf(form: CsvForm, locale: string): CsvMarks {
  if (form !== 'regional') return MARKS[form]
  if (new Intl.NumberFormat(locale).format(0.5).includes(',')) return MARKS.semicolon
  return SEMICOLON_REGIONS.includes(new Intl.Locale(locale).region ?? '')
    ? MARKS['semicolon-point']
    : MARKS.comma
}
