import type { Machine } from '../../model/instance'
import { quoted } from '../findings'
import { columnOf, sampleOf, type Column, type Table } from '../layout/table'
import { textOf } from '../files/sheet'
import { says } from '../values/marks'
import { looseName } from '../../model/names'
import { amountReader, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { momentReader } from './moments'

export interface ListedMachine extends Machine {
  /** A job's one time is divided by it. */
  speed?: number
  piecesPerHour?: number
}

/** The machines that a file names, however it spells them from sheet to sheet. */
export class Roster {
  private readonly bySpelling = new Map<string, string>()
  private readonly lists = new Map<string, string[] | undefined>()
  readonly ids: string[] = []

  constructor(readonly listed: Map<string, ListedMachine>) {
    for (const id of listed.keys()) this.enter(id)
  }

  find(name: string): string | undefined {
    const known = this.bySpelling.get(name) ?? this.bySpelling.get(`~${looseName(name)}`)
    if (known !== undefined || !/^\d+$/.test(name)) return known
    // "2" for "Drill 2"
    const numbered = this.ids.filter((id) => /^\D+(\d+)$/.exec(looseName(id))?.[1] === looseName(name))
    return numbered.length === 1 ? numbered[0] : undefined
  }

  add(name: string): string {
    return this.find(name) ?? this.enter(name)
  }

  /** The machines of `M1, M3`, `M1/M3` or `M1 M3`; undefined for "all". */
  addList(text: string): string[] | undefined {
    if (!this.lists.has(text)) {
      const names = this.find(text) ? [text] : splitList(text)
      this.lists.set(
        text,
        !this.find(text) && (text === '*' || says('all', text))
          ? undefined
          : [...new Set(names.map((name) => this.add(name)))],
      )
    }
    return this.lists.get(text)
  }

  private enter(id: string): string {
    this.ids.push(id)
    this.bySpelling.set(id, id).set(`~${looseName(id)}`, id)
    return id
  }
}

export function splitList(text: string): string[] {
  return text
    .replace(/^[[({](.*)[\])}]$/s, '$1')
    .split(/[,;|/+&\n]| (?:and|or|und|oder|et|ou|y|o) /)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .flatMap((name) => (/^(\p{L}*-?\d+ +)+\p{L}*-?\d+$/u.test(name) ? name.split(/ +/) : [name]))
    .flatMap(expandRange)
    .filter(Boolean)
}

/** `M1-M4` */
function expandRange(name: string): string[] {
  const [, stem, first, last] = /^(\p{L}+ ?)(\d{1,3}) ?(?:[-–]|\.\.) ?\1(\d{1,3})$/u.exec(name) ?? []
  if (!stem || Number(last) <= Number(first)) return [name]
  return Array.from(
    { length: Number(last) - Number(first) + 1 },
    (_, at) => stem + String(Number(first) + at).padStart(first.length, '0'),
  )
}

export function readMachineSheets(context: Context): Roster {
  const { findings } = context
  const listed = new Map<string, ListedMachine>()
  for (const table of tablesOf(context, 'machines', ['machine'])) {
    const [idColumn, speedColumn] = [columnOf(table, 'machine')!, columnOf(table, 'speed')]
    const factorColumn = columnOf(table, 'time-factor')
    if (speedColumn) askAboutPercents(table, speedColumn, context)
    const [speedAt, factorAt] = [speedColumn, factorColumn].map((column) =>
      amountReader(table, column, findings),
    )
    const availableAt = momentReader(table, columnOf(table, 'available'), 'start', context)
    const seen = new Set<string>()
    for (const row of table.rows) {
      const id = textAt(table, row, idColumn)
      if (id === undefined || seen.has(id)) {
        findings.inCell(table, row, idColumn, id ? 'this machine is listed twice' : 'a machine needs a name')
        continue
      }
      seen.add(id)
      const [speed, factor] = [speedAt(row), factorAt(row)]
      if (speed === 0 || factor === 0)
        findings.inCell(table, row, (speed === 0 ? speedColumn : factorColumn)!, 'it must be above 0')
      const isRate = speedColumn?.unit === 'pieces-per-hour'
      const earlier = listed.get(id)
      if (speedColumn && speed === undefined && !isRate)
        findings.notice(`A machine with no speed has speed 1.`, table)
      listed.set(id, {
        id,
        availableAt: availableAt(row) ?? earlier?.availableAt,
        initialFamily: textAt(table, row, columnOf(table, 'initial-family')) ?? earlier?.initialFamily,
        speed: (isRate ? undefined : speed) ?? (factor && 1 / factor) ?? earlier?.speed,
        piecesPerHour: isRate ? speed : earlier?.piecesPerHour,
      })
    }
  }
  return new Roster(listed)
}

function askAboutPercents(table: Table, column: Column, { findings }: Context): void {
  const texts = sampleOf(table, column).map(textOf)
  if (
    column.unit ||
    texts.length === 0 ||
    !texts.every((text) => !text.endsWith('%') && parseFloat(text) >= 25)
  )
    return
  findings.inColumn(table, column, `a speed of ${quoted(texts[0])} can be a percentage or a factor`, [
    { label: 'Percent', column: { unit: 'percent' } },
    { label: 'A factor', column: { unit: 'factor' } },
    { label: 'Pieces an hour', column: { unit: 'pieces-per-hour' } },
  ])
}
