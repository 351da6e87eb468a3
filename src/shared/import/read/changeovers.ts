import { formatList } from '../../model/format'
import type { Changeover, Instance, Job, Machine } from '../../model/instance'
import { quoted } from '../findings'
import { cellAt, columnOf, columnsOf, type Table } from '../layout/table'
import { isBarred, says } from '../values/marks'
import { keysOf } from '../words/lexicon'
import { nameFinder } from '../../model/names'
import { durationReader, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { machinesIn } from './downtime'
import type { Roster } from './roster'

type Shop = Pick<Instance, 'jobs' | 'machines' | 'changeovers'>

/** Reads lists and matrices, and gives each job the family by which they know it. */
export function withChangeovers(shop: Shop, roster: Roster, context: Context): Shop {
  const { findings } = context
  const tables = tablesOf(context, 'changeovers', ['from', 'to'], ['to', 'to-family'], ['time', 'to-family'])
  const changeovers = tables.flatMap((table) => changeoversOf(table, shop.machines, roster, context))
  if (changeovers.length === 0) return shop

  // The first spelling stands for all that differ from it only in case or spacing.
  const spelt = nameFinder(shop.jobs.flatMap(({ family }) => family ?? []))
  const respelt = changeovers.map((row) => ({
    ...row,
    from: spelt(row.from) ?? row.from,
    to: spelt(row.to) ?? row.to,
  }))
  const find = nameFinder(respelt.flatMap(({ from, to }) => [from, to]))
  const familyOf = familySource(shop.jobs, find, context)
  if (!familyOf && context.tables.every((table) => table.kind !== 'jobs' || !columnOf(table, 'family'))) {
    findings.inTable(
      tables[0],
      `no job has a family, a product or an id such as ${quoted(changeovers[0].from)}`,
    )
  }
  const jobs = shop.jobs.map((job) => {
    const name = familyOf ? familyOf(job) : job.family
    return { ...job, family: name && (find(name) ?? name) }
  })
  const strangers = [
    ...new Set(jobs.flatMap(({ family }) => (family === undefined || find(family) ? [] : family))),
  ]
  if (strangers.length > 0)
    findings.notice(
      `No changeover is given for ${formatList(strangers.map(quoted))}, so theirs take no time.`,
    )
  const machines = shop.machines.map(({ initialFamily: name, ...machine }) => ({
    ...machine,
    initialFamily: name && (find(name) ?? name),
  }))
  return {
    jobs,
    machines,
    changeovers: expandWildcards(respelt, [
      ...jobs.map(({ family }) => family),
      ...machines.map(({ initialFamily }) => initialFamily),
    ]),
  }
}

function changeoversOf(table: Table, machines: Machine[], roster: Roster, context: Context): Changeover[] {
  const { findings } = context
  const [from, to, machineColumn] = (['from', 'to', 'machine'] as const).map((role) => columnOf(table, role))
  const cells = columnsOf(table, 'time', 'to-family').map((column) => ({
    column,
    read: durationReader(table, column, findings),
  }))
  const ofSheet = machineOfSheet(table, machines)
  if (ofSheet && !machineColumn) findings.notice(`Its changeovers hold for ${ofSheet} alone.`, table)
  const seen = new Map<string, number>()

  return table.rows.flatMap((row) => {
    const named = textAt(table, row, machineColumn)
    const isForAll = named === undefined || (!roster.find(named) && isWildcard(named))
    const ids = isForAll
      ? [machineColumn ? undefined : ofSheet]
      : machinesIn(table, row, machineColumn!, machines, roster, context)
    return cells.flatMap(({ column, read }) => {
      const label = column.role === 'to-family' ? column.text : undefined
      const [before, after] = [from ? textAt(table, row, from) : label, to ? textAt(table, row, to) : label]
      const minutes = isBarred(cellAt(table, row, column)) && before === after ? undefined : read(row)
      if (minutes === undefined || Number.isNaN(minutes)) return []
      if (before === undefined || after === undefined) {
        findings.inCell(
          table,
          row,
          (before === undefined ? from : to) ?? column,
          'a changeover needs the families before and after it',
        )
        return []
      }
      return ids.flatMap((machine): Changeover[] => {
        const key = JSON.stringify([machine, before, after])
        if ((seen.get(key) ?? minutes) !== minutes)
          findings.inCell(
            table,
            row,
            column,
            `from ${before} to ${after} is also given as ${seen.get(key)} minutes`,
          )
        seen.set(key, minutes)
        return label !== undefined && minutes === 0 && machine === undefined
          ? []
          : [{ from: before, to: after, minutes, ...(machine && { machine }) }]
      })
    })
  })
}

/** "Setup Drill 2" */
function machineOfSheet({ sheet }: Table, machines: Machine[]): string | undefined {
  const words = ` ${keysOf(sheet.name).join(' ')} `
  const named = machines.filter(({ id }) => /\p{L}/u.test(id) && words.includes(` ${keysOf(id).join(' ')} `))
  return sheet.partOf === undefined && keysOf(sheet.name).length > 1
    ? named.sort((a, b) => b.id.length - a.id.length)[0]?.id
    : undefined
}

/** Where the table does not go by the family column, it may go by job, by product or by a colour. */
function familySource(
  jobs: Job[],
  find: (name: string) => string | undefined,
  { findings }: Context,
): ((job: Job) => string | undefined) | undefined {
  const hits = (source: (job: Job) => string | undefined): number =>
    jobs.filter((job) => find(source(job) ?? '')).length
  if (hits(({ family }) => family) > 0) return undefined
  const headers = [...new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))]
  const sources = [
    { name: 'job', read: (job: Job) => job.id },
    ...headers.map((header) => ({
      name: quoted(header),
      read: (job: Job) => job.extra?.[header]?.toString(),
    })),
  ].map((source) => ({ ...source, count: hits(source.read) }))
  const [best] = sources.sort((a, b) => b.count - a.count)
  if (best.count === 0) return undefined
  findings.notice(`Changeovers go by ${best.name}.`)
  return best.read
}

function isWildcard(name: string): boolean {
  return name === '*' || says('all', name)
}

/** "Any" stands for every other family that has no row of its own. */
function expandWildcards(rows: Changeover[], used: (string | undefined)[]): Changeover[] {
  const families = [...new Set(used.filter((name) => name !== undefined))]
  const isOpen = (name: string): boolean => isWildcard(name) && !families.includes(name)
  const openness = ({ from, to }: Changeover): number => Number(isOpen(from)) + Number(isOpen(to))
  if (rows.every((row) => openness(row) === 0)) return rows
  const expanded = new Map<string, Changeover>()
  for (const row of rows.toSorted((a, b) => openness(a) - openness(b))) {
    for (const from of isOpen(row.from) ? families : [row.from]) {
      for (const to of isOpen(row.to) ? families : [row.to]) {
        const key = JSON.stringify([row.machine, from, to])
        if (!expanded.has(key) && (from !== to || openness(row) === 0))
          expanded.set(key, { ...row, from, to })
      }
    }
  }
  return [...expanded.values()]
}
