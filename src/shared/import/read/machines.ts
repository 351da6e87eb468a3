import { formatCount, formatList, formatNumber } from '../../model/format'
import type { Machine } from '../../model/instance'
import { LIMITS } from '../../model/limits'
import { quoted, type Choice } from '../findings'
import { columnOf, type Table } from '../layout/table'
import { forColumns, forSheet } from '../questions/choices'
import { askForMachines } from '../questions/essentials'
import type { Context } from './context'
import type { JobEntry } from './jobs'
import type { Roster } from './roster'
import { naturalOrder } from './steps'

/** A number of identical machines, and who states it. */
export interface MachineCount {
  count: number
  source: 'option' | 'mapping' | 'file'
}

/** The plan's machines: those with a column, else those that the file names, else so many identical ones. */
export function settleMachines(
  table: Table,
  entries: JobEntry[],
  roster: Roster,
  stated: MachineCount | undefined,
  context: Context,
): Machine[] {
  const { findings } = context
  let ids = namedMachines(entries, roster, context)
  const count = ids.length || (stated?.count ?? 0)
  if (count > LIMITS.machines) {
    findings.inFile(`There are ${formatNumber(count)} machines; the limit is ${LIMITS.machines}.`)
    return []
  }
  if (ids.length > 0 && stated) checkCount(table, entries, ids, stated, context)
  if (ids.length === 0) {
    findings.relevant.add('machines')
    if (!stated) askForMachines(table, findings)
    ids = Array.from({ length: count }, (_, at) => roster.add(`M${at + 1}`)[0])
  }
  return ids.map((id) => {
    const { availableAt, initialFamily, agv } = roster.listed.get(id) ?? {}
    return { id, availableAt, initialFamily, agv }
  })
}

function namedMachines(entries: JobEntry[], roster: Roster, { findings, tables }: Context): string[] {
  const others = roster.ids.filter((id) => !roster.withColumns.has(id))
  if (roster.withColumns.size > 0) {
    if (others.length > 0) findings.notice(`Left out, as no column gives their times: ${formatList(others)}.`)
    return [...roster.withColumns]
  }
  const unlisted = others.filter((id) => !roster.listed.has(id)).sort(naturalOrder)
  const listed = [...roster.listed.values()]
  if (unlisted.length === 0 || listed.length === 0) return [...roster.listed.keys(), ...unlisted]

  const used = new Set(entries.flatMap(({ step }) => step.offers.map(({ machine }) => machine)))
  const idle = used.has(undefined) ? [] : listed.filter(({ id }) => !used.has(id)).map(({ id }) => id)
  const sheet = tables.find(({ kind }) => kind === 'machines')!
  if (listed.some(({ speed }) => speed !== undefined)) {
    findings.inFile(`The sheet of machines gives no speed for ${formatList(unlisted.map(quoted))}.`)
  } else if (idle.length > 0 && !sheet.mapping?.kind) {
    findings.inTable(
      sheet,
      `it lacks ${formatList(unlisted.map(quoted))}, and no job names ${formatList(idle.map(quoted))}. Are they different machines?`,
      {
        choices: [forSheet(sheet, 'They are different machines', {})],
      },
    )
  } else findings.notice(`Not on the sheet of machines: ${formatList(unlisted)}.`)
  return [...roster.listed.keys(), ...unlisted]
}

/** Identical machines and a column that gives each job one, as an old plan does, cannot both hold. */
function checkCount(
  table: Table,
  entries: JobEntry[],
  ids: string[],
  { count, source }: MachineCount,
  { findings }: Context,
): void {
  const column = columnOf(table, 'machine')
  const statement = { option: `--machines ${count}`, mapping: 'the mapping', file: 'a setting' }[source]
  const says = `${statement} asks for ${formatCount(count, 'identical machine')}`
  const isAssigned =
    Math.max(count, ids.length) > 1 &&
    !table.repeats &&
    entries.every(({ step }) => (step.allowed?.length ?? 1) === 1) &&
    entries.some(({ step }) => step.allowed)
  const dropCount: Choice = {
    label: `Plan the ${ids.length} that the file names`,
    mapping: { machines: ids.length },
    options: { machines: undefined },
  }
  if (column && !column.settled && isAssigned) {
    const keep = forColumns(table, 'Keep each job on its machine', column, { role: 'machine' })
    findings.inColumn(table, column, `it gives each job one machine, and ${says}. Is it an old plan?`, [
      forColumns(table, 'It is an old plan: any machine can run any job', column, { role: 'extra' }),
      { ...dropCount, label: keep.label, mapping: { ...dropCount.mapping, ...keep.mapping } },
    ])
  } else if (count !== ids.length && source !== 'mapping') {
    findings.inTable(
      table,
      `the file has ${formatCount(ids.length, 'machine')} (${formatList(ids)}), and ${says}`,
      {
        choices: [dropCount],
        hint: source === 'option' ? 'Leave out --machines.' : undefined,
      },
    )
  } else if (count !== ids.length)
    findings.notice(`The file names its ${ids.length} machines, so the number ${count} is not used.`)
}
