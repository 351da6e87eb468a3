/** A job shop as textbooks give it: one matrix of each step's machine, and a like one of its time. */
import { filled, textOf, type Cell, type Sheet } from '../files/sheet'
import { flagOf, lookOf } from '../values/marks'
import { holdsConcept, mentions, readHeader } from '../words/headers'
import { isOpen } from './column-evidence'
import type { HeaderPlace } from './header-row'
import type { SheetPlan } from './sheet-plan'
import { columnOf, keyColumnOf, type Table } from './table'

interface Matrix {
  plan: SheetPlan
  place: HeaderPlace
  /** The headers right of the first. */
  steps: string[]
  jobs: string
  cells: Cell[]
}

const ROWS_COMPARED = 50

/** Marks the two, where there are such. The times are the job list too, unless another sheet is. */
export function matchMatrices(plans: SheetPlan[]): void {
  const matrices = plans.length < 2 ? [] : plans.flatMap(matrixOf)
  for (const machines of matrices.filter(holdsMachines)) {
    const times = matrices.find(
      (other) =>
        other.jobs === machines.jobs &&
        other.steps.length >= machines.steps.length &&
        !holdsMachines(other) &&
        (machines.steps.every((step) => other.steps.includes(step)) ||
          holdsConcept(nameOf(other.plan.sheet), 'time')),
    )
    if (!times) continue
    const hasOwnList = plans.some(
      (plan) => plan.kind === 'jobs' && plan !== times.plan && plan !== machines.plan,
    )
    const timesKind = hasOwnList && times.plan.kind !== 'jobs' ? 'routing' : 'jobs'
    Object.assign(machines.plan, { kind: 'sequence', place: machines.place })
    Object.assign(times.plan, { kind: times.plan.mapping?.kind ?? timesKind, place: times.place })
    return
  }
}

/** In the matrix of machines, every column after the first names one. */
export function nameSequenceColumns(table: Table): void {
  for (const [at, column] of table.columns.entries())
    if (isOpen(column)) column.role = at === 0 ? 'id' : 'machine-name'
}

/** In the matrix of times, as many columns as that of machines has are the steps' times. */
export function nameMatrixTimes(table: Table, sequence: Table): void {
  const [first, ...others] = table.columns
  if (isOpen(first) && !keyColumnOf(table)) first.role = 'id'
  if (columnOf(table, 'stage-time')) return
  const steps = sequence.columns.slice(1).map(({ text }) => text)
  const alike = others.filter(({ text }) => steps.includes(text))
  const columns =
    alike.length === steps.length
      ? alike
      : others.filter(
          ({ words }) => !words.fits.due && !words.fits.weight && !words.fits.priority && !words.fits.release,
        )
  for (const column of columns.filter(isOpen)) column.role = 'stage-time'
}

function matrixOf(plan: SheetPlan): Matrix[] {
  const { grid } = plan.sheet
  const row = grid.findIndex((cells) => new Set(filled(cells)).size > 1)
  const rows = grid.slice(row + 1, row + 1 + ROWS_COMPARED).filter((cells) => filled(cells).length > 0)
  if (row < 0 || rows.length < 2 || ['changeovers', 'hours', 'ignore'].includes(plan.mapping?.kind ?? ''))
    return []
  const left = rows[0]!.findIndex((cell) => cell !== undefined)
  const steps = filled(grid[row]!.slice(left + 1)).map(textOf)
  const jobs = rows
    .map((cells) => textOf(cells![left]))
    .sort()
    .join('\n')
  const cells = rows.flatMap((own) => filled(own!.slice(left + 1)))
  return steps.length > 1 ? [{ plan, place: { transposed: false, row }, steps, jobs, cells }] : []
}

/** Names that come again and again, or numbers on a sheet named for machines. Ones and zeros are flags. */
function holdsMachines({ plan, steps, cells }: Matrix): boolean {
  if (plan.mapping?.kind) return plan.mapping.kind === 'sequence'
  const name = nameOf(plan.sheet)
  const names = new Set(cells.map(textOf))
  const isNamed = mentions(name, 'machine', 'machines', 'sequence') && !holdsConcept(name, 'time')
  if (
    !steps.every((step) => /\d/.test(step)) ||
    names.size * 1.5 > cells.length ||
    cells.every((cell) => flagOf(cell) !== undefined)
  )
    return false
  if (cells.every((cell) => ['text', 'nothing'].includes(lookOf(cell)))) return true
  // Under the machines' own names, numbers may be times or ranks.
  return (
    isNamed &&
    steps.every((step) => !readHeader(step).hasMachineWord) &&
    cells.every((cell) => /^\d+$/.test(textOf(cell)))
  )
}

function nameOf({ name, title, partOf, grid }: Sheet): string {
  const own = filled(grid.find((cells) => filled(cells).length > 0))
  return `${partOf === undefined ? name : (title ?? '')} ${new Set(own).size === 1 ? textOf(own[0]) : ''}`
}
