/** What the columns of progress say about each job. */
import { formatDayAndTime, formatList } from '../../model/format'
import { MINUTES_PER_DAY, parseWallClock } from '../../model/wall-clock'
import { withoutEmpty } from '../../model/without-empty'
import { textOf } from '../files/sheet'
import { headersOf, quoted } from '../findings'
import { isEmpty, numbersOf } from '../layout/column-evidence'
import { cellAt, columnOf, columnsOf, sampleOf, textsOf, type Column, type Table } from '../layout/table'
import { PROGRESS_ROLES, STATUSES, type Status } from '../mapping/roles'
import type { PreviewOptions, Report } from '../options'
import { unused } from '../questions/choices'
import { hasTimeOfDay, isNothing, lookOf, says } from '../values/marks'
import { tidy } from '../values/numbers'
import { statusUnder } from '../values/statuses'
import { amountReader, durationReader, textAt, type Reader } from './cell-readers'
import type { Context } from './context'
import type { JobEntry } from './jobs'
import { momentReader } from './moments'
import type { Roster } from './roster'

const STATUS_LABELS: Record<Status, string> = {
  waiting: 'Still to be planned',
  running: 'Under way',
  finished: 'Finished',
  cancelled: 'Leave such jobs out',
}
const MOST_WORDS_ASKED = 8

/** Each word of the column of statuses with its meaning. An unknown word is a question where nothing else tells. */
export function readStatuses(
  table: Table,
  hasNow: boolean,
  { mapping, findings }: Context,
): Map<string, Status | undefined> {
  const column = columnOf(table, 'status')
  const given = new Map(
    Object.entries(mapping.statuses ?? {}).map(([word, status]) => [word.toLowerCase(), status]),
  )
  const statuses = new Map(
    textsOf(table, column).map((word) => [
      word,
      given.get(word.toLowerCase()) ?? statusUnder(column!.text, word),
    ]),
  )
  const hasFacts =
    columnOf(table, 'actual-start') !== undefined && columnOf(table, 'actual-end') !== undefined
  const matters =
    !hasFacts &&
    (hasNow || [...statuses.values()].some((status) => status === 'running' || status === 'finished'))
  const unknown = [...statuses].filter(
    ([word, status]) => !status && !isNothing(word) && (matters || says('held', word)),
  )
  for (const [word] of unknown.slice(0, MOST_WORDS_ASKED)) {
    const meanings = says('held', word) ? (['cancelled', 'waiting'] as const) : STATUSES
    findings.inColumn(table, column!, `what does ${quoted(word)} say about a job?`, [
      ...meanings.map((status) => ({
        label: STATUS_LABELS[status],
        mapping: { statuses: { ...mapping.statuses, [word]: status } },
      })),
      unused(table, column!),
    ])
  }
  return statuses
}

/** Undefined for a list with no column of progress. */
export function readReports(
  table: Table,
  entries: JobEntry[],
  { statuses, roster, now }: { statuses: Map<string, Status | undefined>; roster: Roster; now?: number },
  context: Context,
): Map<string, Report> | undefined {
  if (columnsOf(table, ...PROGRESS_ROLES).length === 0) return undefined
  const { findings } = context
  const column = columnOf.bind(null, table)
  const [startAt, endAt] = [
    momentReader(table, column('actual-start'), 'start', context),
    momentReader(table, column('actual-end'), 'end', context),
  ]
  const [shareAt, minutesAt] = [
    shareReader(table, context),
    durationReader(table, column('time-left'), findings),
  ]
  const owners = new Map<number, number>()
  for (const { step } of entries) owners.set(step.rows[0], (owners.get(step.rows[0]) ?? 0) + 1)

  return new Map(
    entries.map(({ job, step: { rows } }): [string, Report] => {
      const rowOf = (source: Column | undefined): number =>
        rows.find((row) => textAt(table, row, source) !== undefined) ?? rows[0]
      const [startRow, endRow, machineRow] = [
        rowOf(column('actual-start')),
        rowOf(column('actual-end')),
        rowOf(column('actual-machine')),
      ]
      const status = statuses.get(textAt(table, rowOf(column('status')), column('status')) ?? '')
      const [start, statedEnd, shareLeft] = [startAt(startRow), endAt(endRow), shareAt(rows[0])]
      // A day alone means its end, which today is still to come.
      const endCell = cellAt(table, endRow, column('actual-end'))
      const isDay = lookOf(endCell) === 'date' && !hasTimeOfDay(textOf(endCell))
      const isToday = isDay && statedEnd! > now! && statedEnd! - now! <= MINUTES_PER_DAY
      const end = isToday ? now : statedEnd
      const isFinished =
        status === 'finished' || end !== undefined || (status !== 'running' && shareLeft === 0)
      const state = isFinished ? 'finished' : status === 'running' || start !== undefined ? 'running' : 'open'
      if (state === 'open') return [job.id, withoutEmpty<Report>({ state, shareLeft })]

      const name = textAt(table, machineRow, column('actual-machine'))
      const machine = name === undefined ? undefined : roster.find(name)
      if (name !== undefined && !machine)
        findings.inCell(table, machineRow, column('actual-machine')!, 'the plan has no such machine')
      if (start! > now!) findings.inCell(table, startRow, column('actual-start')!, 'that lies after now')
      else if (end! > now!) findings.inCell(table, endRow, column('actual-end')!, 'that lies after now')
      else if (end! < start!)
        findings.inCell(table, endRow, column('actual-end')!, 'that lies before the actual start')
      const isOfOrder = owners.get(rows[0])! > 1
      if (isOfOrder && state === 'running' && !findings.isAsked(table)) {
        findings.inRow(
          table,
          rows[0],
          `order ${job.order} is under way, and the row does not say at which step`,
          {
            choices: [
              { ...unused(table, columnsOf(table, ...PROGRESS_ROLES)), label: 'Plan without progress' },
            ],
          },
        )
      }
      const left =
        state === 'running' ? { shareLeft, minutesLeft: minutesAt(rowOf(column('time-left'))) } : { end }
      return [job.id, withoutEmpty<Report>(isOfOrder ? { state, end } : { state, machine, start, ...left })]
    }),
  )
}

/** Progress holds at a moment, so a list that reports any needs one. */
export function askForNow(
  table: Table,
  reports: Map<string, Report>,
  { today }: PreviewOptions,
  { findings }: Context,
): void {
  const started = [...reports].filter(([, { state }]) => state !== 'open').map(([id]) => id)
  if (started.length === 0) return
  const columns = columnsOf(table, ...PROGRESS_ROLES).filter((column) => !isEmpty(table, column))
  const without = { ...unused(table, columns), label: 'Plan every job afresh' }
  findings.inTable(
    table,
    `${headersOf(columns)} report work as finished or under way (${formatList(started, 3)}). When was the list made?`,
    {
      asks: 'now',
      choices: today
        ? [{ label: `At ${formatDayAndTime(parseWallClock(today)!)}`, options: { now: today } }, without]
        : [without],
      hint: 'Give the moment with --now.',
    },
  )
}

/** The share of a job that is left, from a share done or from quantities. */
function shareReader(table: Table, { findings }: Context): Reader {
  const [share, done, left] = (['share-done', 'quantity-done', 'quantity-left'] as const).map((role) =>
    columnOf(table, role),
  )
  const isInPercent =
    share &&
    sampleOf(table, share).every((cell) => typeof cell !== 'object') &&
    numbersOf(table, share).some((value) => value > 1)
  const isFraction = share && numbersOf(table, share).some((value) => value > 0 && value < 1) && !isInPercent
  const [shareAt, doneAt, leftAt, wholeAt] = [
    share && { ...share, unit: isFraction ? undefined : isInPercent ? ('percent' as const) : share.unit },
    done,
    left,
    (done ?? left) && columnOf(table, 'quantity'),
  ].map((column) => amountReader(table, column, findings))
  if (done && !left && !columnOf(table, 'quantity') && !isEmpty(table, done))
    findings.inColumn(table, done, 'no column says how many pieces a job has in all', [unused(table, done)])
  return (row) => {
    const [shareDone, made, open] = [shareAt(row), doneAt(row), leftAt(row)]
    const whole = wholeAt(row) ?? (made === undefined || open === undefined ? undefined : made + open)
    const rest = open ?? (made === undefined || !whole ? undefined : whole - made)
    const result =
      rest !== undefined && whole ? rest / whole : shareDone === undefined ? undefined : 1 - shareDone
    return result === undefined ? undefined : tidy(Math.min(1, Math.max(0, result)))
  }
}
