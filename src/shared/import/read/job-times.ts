import { formatList } from '../../model/format'
import type { Job } from '../../model/instance'
import { nameFinder } from '../../model/names'
import { quoted } from '../findings'
import { isUptime } from '../layout/claims'
import { columnOf, columnsOf, type Table } from '../layout/table'
import { forColumns, unused } from '../questions/choices'
import { askForQuantity } from '../questions/essentials'
import { tidy } from '../values/numbers'
import { textAt } from './cell-readers'
import type { Context } from './context'
import { sheetWith } from './details'
import { cyclesOf, stretchOf } from './factors'
import type { JobEntry } from './jobs'
import { limitedTo, type Offer } from './offers'
import type { Roster } from './roster'

/** Works out each job's minutes on each machine. */
export function timeJobs(
  table: Table,
  entries: JobEntry[],
  ids: string[],
  roster: Roster,
  context: Context,
): Job[] {
  const { findings } = context
  const places = new Map(ids.map((id, at) => [id, at]))
  const findId = nameFinder(ids)
  const quantityColumn = columnOf(table, 'quantity')
  const counted = columnOf(sheetWith(table, context.tables, 'quantity'), 'quantity')
  const rates = [...roster.listed.values()].flatMap(({ id, minutesPerPiece }): Offer[] =>
    minutesPerPiece
      ? [{ machine: id, stage: '', perLot: 0, perPiece: minutesPerPiece, setup: 0, isGeneral: false }]
      : [],
  )
  const used = { speed: false, quantity: false }

  const jobs = entries.map(({ job, step, quantity }): Job => {
    const [row] = step.rows
    const offers = step.offers.length > 0 || step.isFaulty ? step.offers : limitedTo(rates, step.allowed)
    const [cycles, stretch] = [cyclesOf(quantity ?? 0, step.factors), stretchOf(step.factors)]
    const barred = step.barred.flatMap((name) => {
      const named = roster.named(name) ?? findId(name)
      if (!named) findings.inRow(table, row, `job ${job.id} excludes ${quoted(name)}, which is no machine`)
      return named ?? []
    })
    const times: (number | null)[] = ids.map(() => null)
    for (const { machine, perLot, perPiece, setup, isGeneral } of offers) {
      used.quantity ||= perPiece !== undefined
      for (const id of machine === undefined ? ids : [machine]) {
        const own = roster.listed.get(id)
        const speed = isGeneral ? own?.speed : undefined
        used.speed ||= speed !== undefined
        const running = ((perLot + (perPiece ?? 0) * cycles) * stretch) / (speed ?? 1) / (own?.uptime ?? 1)
        const minutes = running + setup + step.setup + (own?.setup ?? 0)
        if (places.has(id) && !barred.includes(id))
          times[places.get(id)!] = minutes === perLot ? minutes : tidy(minutes)
      }
    }
    const isPerPiece = offers.some(({ perPiece }) => perPiece !== undefined)
    if (
      quantityColumn &&
      isPerPiece &&
      quantity === undefined &&
      textAt(table, row, quantityColumn) === undefined
    )
      findings.inCell(
        table,
        row,
        quantityColumn,
        `the times of job ${job.id} are per piece, so it needs a quantity`,
      )
    if (counted && !quantityColumn && isPerPiece && quantity === undefined)
      findings.inRow(table, row, `the times of job ${job.id} are per piece, so it needs a quantity`)
    if (!step.isFaulty && times.every((time) => time === null))
      findings.inRow(table, row, `no machine can run job ${job.id}, as it has no time on any`)
    return { ...job, times }
  })

  const rare = ids.filter(
    (_, at) => jobs.length >= 10 && jobs.filter(({ times }) => times[at] !== null).length <= 1,
  )
  if (rare.length > 0)
    findings.notice(`At most one job can run on ${formatList(rare.map(quoted))}. Is the name right?`)
  if (used.quantity && !counted && !findings.isAsked(table)) askForQuantity(table, findings)
  if (counted) {
    const fate = used.quantity ? 'Times per piece are' : 'Times are for the whole job: they are not'
    findings.notice(`${fate} multiplied by ${quoted(counted.header)}.`)
  }
  if (used.speed) findings.notice("Each job's time is divided by the machine's speed.")
  else if (rates.length === 0) askAboutIdleSpeeds(context)
  if (rates.length > 0 && entries.some(({ step }) => step.offers.length > 0))
    findings.notice("The machines' pieces an hour are not used for jobs that have a time.")
  return jobs
}

/** Times that are a machine's own may have its speed in them, or be standard times. */
function askAboutIdleSpeeds({ tables, findings }: Context): void {
  for (const table of tables.filter(({ kind }) => kind === 'machines')) {
    for (const column of columnsOf(table, 'speed', 'time-factor')) {
      const isEfficiency = column.role === 'speed' && (isUptime(table, column) || column.unit === 'percent')
      if (column.settled || !isEfficiency)
        findings.notice('The speeds are not used, as each machine has times of its own.')
      else {
        findings.inColumn(table, column, 'each machine has times of its own. Does this slow them?', [
          forColumns(table, 'Divide the times by it', column, { role: 'uptime' }),
          unused(table, column),
        ])
      }
    }
  }
}
