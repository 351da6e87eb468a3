import type { Job, Machine } from '../../model/instance'
import { LIMITS } from '../../model/limits'
import { formatList, formatNumber } from '../../model/format'
import { quoted } from '../findings'
import { cellAt, columnOf, columnsOf, type Table } from '../layout/table'
import { tidy } from '../values/numbers'
import type { Context } from './context'
import type { JobDraft } from './jobs'
import { limitedTo, type Offer } from './offers'
import type { Roster } from './roster'

const naturalOrder = new Intl.Collator('en', { numeric: true }).compare

/** The plan's machines: those with a column, else those that the file names, else `count` identical ones. */
export function settleMachines(
  roster: Roster,
  count: number | undefined,
  { tables, findings }: Context,
): Machine[] {
  const withColumns = tables.flatMap((table) => columnsOf(table, 'machine-time', 'machine-flag'))
  const inOrder = [...new Set(withColumns.map(({ words, header }) => roster.add(words.machine || header)))]
  const others = roster.ids.filter((id) => !inOrder.includes(id))
  let ids = inOrder
  if (inOrder.length === 0) {
    const unlisted = others.filter((id) => !roster.listed.has(id)).sort(naturalOrder)
    ids = [...roster.listed.keys(), ...unlisted]
    if (unlisted.length > 0 && [...roster.listed.values()].some(({ speed }) => speed !== undefined)) {
      findings.inFile(`The sheet of machines gives no speed for ${formatList(unlisted.map(quoted))}.`)
    } else if (unlisted.length > 0 && roster.listed.size > 0)
      findings.notice(`Not on the sheet of machines: ${formatList(unlisted)}.`)
  } else if (others.length > 0)
    findings.notice(`Left out, as no column gives their times: ${formatList(others)}.`)

  if (Math.max(ids.length, ids.length === 0 ? (count ?? 0) : 0) > LIMITS.machines) {
    findings.inFile(
      `There are ${formatNumber(ids.length || count!)} machines; the limit is ${LIMITS.machines}.`,
    )
    return []
  }
  if (ids.length > 0 && count !== undefined && count !== ids.length) {
    findings.notice(`The file names its ${ids.length} machines, so the number ${count} is not used.`)
  }
  if (ids.length === 0) findings.relevant.add('machines')
  if (ids.length === 0 && count === undefined) {
    findings.inFile('The list names no machine. How many identical machines are there?', {
      hint: 'Say so with --machines.',
    })
  }
  if (ids.length === 0) ids = Array.from({ length: count ?? 0 }, (_, at) => roster.add(`M${at + 1}`))
  return ids.map((id) => ({
    id,
    availableAt: roster.listed.get(id)?.availableAt,
    initialFamily: roster.listed.get(id)?.initialFamily,
  }))
}

/** Works out each job's minutes on each machine. */
export function timeJobs(
  table: Table,
  drafts: JobDraft[],
  machines: Machine[],
  roster: Roster,
  { findings }: Context,
): Job[] {
  const places = new Map(machines.map(({ id }, at) => [id, at]))
  const quantityColumn = columnOf(table, 'quantity')
  const rates = [...roster.listed.values()].flatMap(({ id, piecesPerHour }): Offer[] =>
    piecesPerHour
      ? [{ machine: id, perLot: 0, perPiece: 60 / piecesPerHour, setup: 0, isGeneral: false }]
      : [],
  )
  const used = { speed: false, quantity: false }

  const jobs = drafts.map(({ row, offers: own, allowed, quantity, isFaulty, ...job }): Job => {
    const offers = own.length > 0 || isFaulty ? own : limitedTo(rates, allowed)
    const times: (number | null)[] = machines.map(() => null)
    for (const { machine, perLot, perPiece, setup, isGeneral } of offers) {
      used.quantity ||= perPiece !== undefined
      for (const id of machine === undefined ? places.keys() : [machine]) {
        const speed = isGeneral ? roster.listed.get(id)?.speed : undefined
        used.speed ||= speed !== undefined
        const minutes = (perLot + (perPiece ?? 0) * (quantity ?? 0)) / (speed ?? 1) + setup
        if (places.has(id)) times[places.get(id)!] = minutes === perLot ? minutes : tidy(minutes)
      }
    }
    if (
      quantityColumn &&
      cellAt(table, row, quantityColumn) === undefined &&
      offers.some(({ perPiece }) => perPiece !== undefined)
    ) {
      findings.inCell(
        table,
        row,
        quantityColumn,
        `the times of job ${job.id} are per piece, so it needs a quantity`,
      )
    }
    if (!isFaulty && machines.length > 0 && times.every((time) => time === null)) {
      findings.inRow(table, row, `no machine can run job ${job.id}, as it has no time on any`)
    }
    return { ...job, times }
  })

  const rare = machines.filter(
    (_, at) => jobs.length >= 10 && jobs.filter(({ times }) => times[at] !== null).length <= 1,
  )
  if (rare.length > 0)
    findings.notice(
      `At most one job can run on ${formatList(rare.map(({ id }) => quoted(id)))}. Is the name right?`,
    )
  if (used.quantity && !quantityColumn)
    findings.inTable(table, 'the times are per piece, and no column has the role "Quantity"')
  if (quantityColumn) {
    const fate = used.quantity ? 'Times per piece are' : 'Times are for the whole job: they are not'
    findings.notice(`${fate} multiplied by ${quoted(quantityColumn.header)}.`)
  }
  const hasSpeeds = [...roster.listed.values()].some(({ speed }) => speed !== undefined)
  if (used.speed) findings.notice("Each job's time is divided by the machine's speed.")
  else if (hasSpeeds) findings.notice('The speeds are not used, as each machine has times of its own.')
  if (rates.length > 0 && drafts.some(({ offers }) => offers.length > 0))
    findings.notice("The machines' pieces an hour are not used for jobs that have a time.")
  return jobs
}
