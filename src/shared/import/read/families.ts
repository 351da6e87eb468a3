/** The names in a table of changeovers, matched to the jobs. */
import { familyMatcher, namedFamilies } from '../../model/families'
import { formatList } from '../../model/format'
import type { Changeover, Job, Machine } from '../../model/instance'
import { looseName, nameFinder } from '../../model/names'
import { quoted, type Choice } from '../findings'
import { columnOf, type Table } from '../layout/table'
import { forSheet } from '../questions/choices'
import { memoised } from '../words/memoised'
import type { Context } from './context'
import { isWildcard } from './named-machines'

export interface ChangeoverRow extends Changeover {
  /** A zero that a matrix needs to be square. It still names its families. */
  isFiller: boolean
}

interface Shop {
  jobs: Job[]
  machines: Machine[]
  changeovers: ChangeoverRow[]
}

interface Source {
  name: string
  read(job: Job): string | undefined
}

const MOST_ASKED = 8

export function matchFamilies(shop: Shop, table: Table, context: Context): Shop {
  const { findings, mapping, tables } = context
  const labels = [...namedFamilies(shop)]
  const { source, spelling } = bestSource(shop.jobs, labels)
  if (source.name) findings.notice(`Changeovers go by ${source.name}.`)
  else if (
    shop.jobs.every(({ family }) => family === undefined) &&
    !context.hasPlainFamilies &&
    !tables.some((other) => columnOf(other, 'family'))
  ) {
    findings.inTable(table, `no job has a family, a product or an id such as ${quoted(labels[0])}`, {
      choices: [forSheet(table, 'Plan without changeovers', { kind: 'ignore' })],
    })
  }
  // The jobs' spelling stands for the table's.
  const spelt = memoised((label) => spelling(label) ?? label)
  const changeovers = shop.changeovers.map((row) => ({ ...row, from: spelt(row.from), to: spelt(row.to) }))

  const match = familyMatcher(namedFamilies({ changeovers }))
  const given = new Map(Object.entries(mapping.families ?? {}))
  const strangers = new Map<string, string[]>()
  const familyOf = memoised((name) => {
    const { family, isUnnamed, similar } = match(
      given.get(name) ?? (labels.includes(name) ? spelt(name) : name),
    )
    if (isUnnamed && !given.has(name)) strangers.set(name, similar)
    return family
  })
  const matched = (name: string | undefined): string | undefined => name && familyOf(name)
  const jobs = shop.jobs.map((job) => ({ ...job, family: matched(source.read(job)) }))
  const machines = shop.machines.map((machine) => ({
    ...machine,
    initialFamily: matched(machine.initialFamily),
  }))
  if (!labels.some(isWildcard)) askAboutStrangers(strangers, table, context)
  return { jobs, machines, changeovers }
}

/** Where the table does not go by the family column, it may go by job, by product or by a colour. */
function bestSource(
  jobs: Job[],
  labels: string[],
): { source: Source; spelling(label: string): string | undefined } {
  const headers = [...new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))]
  const sources: Source[] = [
    { name: '', read: ({ family }) => family },
    { name: 'job', read: ({ id }) => id },
    { name: 'order', read: ({ order }) => order },
    ...headers.map((header): Source => ({
      name: quoted(header),
      read: ({ extra }) => extra?.[header]?.toString(),
    })),
  ]
  const rated = sources.map((source, at) => {
    const names = jobs.flatMap((job) => source.read(job) ?? [])
    const spelling = spellingIn([...new Set(names)], labels, at < 3)
    const named = nameFinder(labels.flatMap((label) => spelling(label) ?? []))
    return { source, spelling, count: names.filter(named).length }
  })
  return rated[0].count > 0 ? rated[0] : rated.sort((a, b) => b.count - a.count)[0]
}

/** Finds a label among some names, if need be without what all labels or all names begin with: `Order 3` for `3`. */
function spellingIn(
  names: string[],
  labels: string[],
  mayShorten: boolean,
): (label: string) => string | undefined {
  const firsts = new Map(names.toReversed().map((name) => [looseName(name), name]))
  const exact = new Set(names)
  const whole = (label: string): string | undefined =>
    exact.has(label) ? label : firsts.get(looseName(label))
  if (!mayShorten || names.length === 0 || labels.some(whole)) return whole
  const [labelPrefix, namePrefix] = [prefixOf(labels), prefixOf(names)]
  const shortened = (from: number, prefix: number): typeof whole => {
    const byRest = new Map(names.map((name) => [looseName(name.slice(prefix)), name]))
    return (label) => byRest.get(looseName(label.slice(from)))
  }
  const ways = [
    shortened(labelPrefix, 0),
    shortened(0, namePrefix),
    shortened(labelPrefix, namePrefix),
    shortened(labels[0].indexOf(' ') + 1, 0),
  ]
  return (
    ways.find(
      (way) => new Set(labels.map(way).filter(Boolean)).size * 2 > Math.min(labels.length, names.length),
    ) ?? whole
  )
}

/** The length of the word and marks that all the names begin with. */
function prefixOf(names: string[]): number {
  const [prefix] = /^\p{L}*[^\p{L}\d]*/u.exec(names.at(-1)!)!
  return names.filter((name) => !name.startsWith(prefix)).length <= 1 ? prefix.length : 0
}

function askAboutStrangers(
  strangers: Map<string, string[]>,
  table: Table,
  { findings, mapping, hasPlainFamilies }: Context,
): void {
  const names = [...strangers.keys()]
  if (names.length === 0) return
  if (hasPlainFamilies)
    return findings.notice(
      `No changeover is given for ${formatList(names.map(quoted))}, so theirs take no time.`,
    )
  const meaning = (label: string, pairs: string[][]): Choice => ({
    label,
    mapping: { families: { ...mapping.families, ...Object.fromEntries(pairs) } },
  })
  const doubtful = names.filter((name) => strangers.get(name)!.length > 0).slice(0, MOST_ASKED)
  const groups =
    names.length > MOST_ASKED
      ? [names]
      : [...doubtful.map((name) => [name]), names.filter((name) => !doubtful.includes(name))]
  for (const group of groups.filter(({ length }) => length > 0)) {
    const similar = group.length === 1 ? strangers.get(group[0])! : []
    findings.inTable(table, `no changeover names ${formatList(group.map(quoted))}`, {
      choices: [
        ...similar.map((family) => meaning(`It is ${quoted(family)}`, [[group[0], family]])),
        meaning(
          'No changeover is needed',
          group.map((name) => [name, name]),
        ),
      ],
    })
  }
}
