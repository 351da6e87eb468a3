import { formatList } from '../../model/format'
import type { Tool } from '../../model/instance'
import { looseName } from '../../model/names'
import { columnOf } from '../layout/table'
import { forSheet } from '../questions/choices'
import { countReader, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { factorsReader, type Factors } from './factors'

/** The tools that a file names, however it spells them. */
export interface Toolbox {
  isListed(name: string): boolean
  /** Gives the tool's id. */
  add(name: string): string
  /** The cavities of a job's mould. */
  factorsOf(ids: string[]): Factors
  /** All of them, once the jobs are read. */
  tools(): Tool[]
}

export function readToolSheets(context: Context): Toolbox {
  const { findings } = context
  const tables = tablesOf(context, 'tools', ['tool'])
  const listed = new Map<string, Tool>()
  const factors = new Map<string | undefined, Factors>()
  for (const table of tables) {
    const factorsAt = factorsReader(table, findings)
    const column = columnOf(table, 'tool')!
    const countAt = countReader(table, columnOf(table, 'count'), findings)
    for (const row of table.rows) {
      const id = textAt(table, row, column)
      if (id === undefined || listed.has(looseName(id)))
        findings.inCell(table, row, column, id ? 'this tool is listed twice' : 'a tool needs a name')
      else listed.set(looseName(id), { id, count: countAt(row) ?? 1 })
      factors.set(id, factorsAt([row]))
    }
  }
  const unlisted = new Map<string, Tool>()
  return {
    isListed: (name) => listed.has(looseName(name)),
    factorsOf: (ids) => Object.assign({}, ...ids.map((id) => factors.get(id))),
    add(id) {
      const key = looseName(id)
      if (!listed.has(key) && !unlisted.has(key)) unlisted.set(key, { id, count: 1 })
      return (listed.get(key) ?? unlisted.get(key)!).id
    },
    tools() {
      const others = [...unlisted.values()]
      if (others.length > 0)
        findings.notice(
          `With no count given, there is one each of ${formatList(others.map(({ id }) => id))}.`,
        )
      const isNamed = context.tables.some((table) => table.kind !== 'tools' && columnOf(table, 'tool'))
      for (const table of isNamed ? [] : tables.filter(({ mapping }) => !mapping?.kind)) {
        findings.inTable(table, 'it lists tools, and no column says which a job needs', {
          choices: [forSheet(table, 'Plan without them', { kind: 'ignore' })],
        })
      }
      return [...listed.values(), ...others]
    },
  }
}
