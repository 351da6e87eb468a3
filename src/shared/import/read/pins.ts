import type { Job, Machine, Pin } from '../../model/instance'
import { withoutEmpty } from '../../model/without-empty'
import { columnOf, columnsOf } from '../layout/table'
import { nameFinder } from '../../model/names'
import { amountReader, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import type { JobEntry } from './jobs'
import { momentReader } from './moments'
import type { Roster } from './roster'

/** From the job list's own columns, and from a sheet of pins. */
export function withPins(
  jobs: Job[],
  entries: JobEntry[],
  machines: Machine[],
  roster: Roster,
  context: Context,
): Job[] {
  const { findings } = context
  const own = context.tables.filter(
    (table) => table.kind === 'jobs' && columnsOf(table, 'pin-machine', 'pin-start').length > 0,
  )
  const tables = [...own, ...tablesOf(context, 'pins', ['id'], ['pin-machine'])]
  if (tables.length === 0) return jobs
  const byId = new Map(jobs.map((job) => [job.id, job]))
  const findJob = nameFinder(byId.keys())
  const ofRow = new Map(
    entries.toReversed().flatMap(({ job, step }) => step.rows.map((row) => [row, job.id])),
  )
  const pins = new Map<string, Pin>()

  for (const table of tables) {
    const [idColumn, machineColumn] = [columnOf(table, 'id')!, columnOf(table, 'pin-machine')]
    const startAt = momentReader(table, columnOf(table, 'pin-start'), 'start', context)
    const periodAt = amountReader(table, columnOf(table, 'pin-period'), findings)
    for (const row of table.rows) {
      const [name, start] = [textAt(table, row, machineColumn), startAt(row)]
      if (name === undefined && start === undefined) continue
      const named = columnsOf(table, 'id', 'step')
        .flatMap((column) => textAt(table, row, column) ?? [])
        .join('/')
      if (table.kind === 'jobs' && !ofRow.has(row)) continue
      const job = byId.get((table.kind === 'jobs' ? ofRow.get(row) : findJob(named)) ?? '')
      if (!job) {
        findings.inCell(table, row, idColumn, 'there is no such job')
        continue
      }
      const able = machines.filter((_, at) => job.times[at] !== null).map(({ id }) => id)
      const machine = name === undefined ? (able.length === 1 ? able[0] : undefined) : roster.find(name)
      const pin = withoutEmpty({ machine: machine ?? '', start, period: periodAt(row) })
      if (name === undefined && !machine)
        findings.inRow(table, row, `job ${job.id} has a pinned start and no pinned machine`)
      else if (!machine) findings.inCell(table, row, machineColumn!, 'the plan has no such machine')
      else if (!able.includes(machine))
        findings.inCell(table, row, machineColumn ?? idColumn, `that machine cannot run job ${job.id}`)
      else if (JSON.stringify(pins.get(job.id) ?? pin) !== JSON.stringify(pin))
        findings.inRow(table, row, `job ${job.id} is pinned twice`)
      else pins.set(job.id, pin)
    }
  }
  return pins.size === 0 ? jobs : jobs.map((job) => ({ ...job, pin: pins.get(job.id) }))
}
