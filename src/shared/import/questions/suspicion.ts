/** What a column that no rule reads looks like. One that looks as if it bears on the plan is a question. */
import type { Column, Table } from '../layout/table'
import type { ColumnMapping } from '../mapping/mapping'
import type { Context } from '../read/context'

export interface Suspicion {
  cause: string
  /** What it could be, by label. That it is not to be read is always an answer. */
  readings: Record<string, Omit<ColumnMapping, 'header'>>
}

export type Suspect = (table: Table, column: Column, context: Context) => Suspicion | false | undefined
