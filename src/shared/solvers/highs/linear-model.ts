import type { ModelData } from 'highs'

export type Term = [coefficient: number, column: number]

export interface Column {
  cost: number
  upper: number
  isInteger: boolean
  name?: string
}

export interface Row {
  terms: Term[]
  relation: '<=' | '=' | '>='
  limit: number
  name?: string
}

/** A minimisation over variables that are all 0 or more. */
export class LinearModel {
  readonly columns: Column[] = []
  readonly rows: Row[] = []

  addColumn(column: Partial<Column>): number {
    return this.columns.push({ cost: 0, upper: Infinity, isInteger: false, ...column }) - 1
  }

  /** Gives the row's terms, to which more may be added. */
  addRow(terms: Term[], relation: Row['relation'], limit: number, name?: string): Term[] {
    this.rows.push({ terms, relation, limit, name })
    return terms
  }

  toHighs(costScale: number): ModelData {
    const { columns, rows } = this
    const size = { numCols: columns.length, numRows: rows.length }
    const terms = rows.flatMap((row) => row.terms)
    const starts = [0]
    for (const row of rows) starts.push(starts[starts.length - 1] + row.terms.length)
    return {
      ...size,
      colCost: columns.map(({ cost }) => cost * costScale),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      integrality: columns.map(({ isInteger }) => (isInteger ? 1 : 0)),
      rowLower: rows.map(({ relation, limit }) => (relation === '<=' ? -Infinity : limit)),
      rowUpper: rows.map(({ relation, limit }) => (relation === '>=' ? Infinity : limit)),
      matrix: {
        ...size,
        format: 'csr',
        starts,
        indices: terms.map(([, column]) => column),
        values: terms.map(([coefficient]) => coefficient),
      },
    }
  }
}
