import { looseName } from '../../model/names'
import { filled, textOf } from '../files/sheet'
import type { Column, Table } from '../layout/table'

const ROWS_SEARCHED = 100

/** What the sheets that are not read say beside a column's header, as a legend does. */
export function meaningsOf({ text }: Column, tables: Table[]): string[] {
  const header = looseName(text)
  return tables
    .flatMap(({ kind, grid }) => (kind === 'ignore' ? grid.slice(0, ROWS_SEARCHED) : []))
    .map((cells) => filled(cells).map(textOf))
    .flatMap(([first = '', ...meanings]) => (looseName(first) === header ? meanings : []))
}
