import type { SheetKind } from '../mapping/roles'
import { sizeOf, type Cell, type Grid, type Sheet } from '../files/sheet'
import { FIT, type Concept } from '../words/headers'
import { keysOf, Lexicon } from '../words/lexicon'
import { settingNamed } from '../words/setting-names'
import { SHEET_WORDS } from '../words/vocabulary'
import { matrixLabels } from './changeover-matrix'
import { findHeader, headersIn, lineAt } from './header-row'

const SHEET_NAMES = new Lexicon(SHEET_WORDS)
const BY_HEADERS: SheetKind[] = [
  'jobs',
  'pins',
  'changeovers',
  'downtime',
  'machines',
  'hours',
  'routing',
  'holidays',
]

/** Whether a line is the header of a sheet of this kind, whatever the sheet is called. */
export function isHeaderOf(kind: SheetKind, cells: Cell[]): boolean {
  const headers = headersIn(cells)
  const has = (...concepts: Concept[]): boolean =>
    concepts.some((concept) => {
      const least = ['from', 'to', 'due'].includes(concept) ? FIT.contained : FIT.likely
      return headers.some(({ fits }) => (fits[concept] ?? 0) >= least)
    })
  const hasTimes =
    has('time', 'piece-time') || headers.some(({ hasMachineWord, fits }) => hasMachineWord && !fits.machine)
  const isOfJobs = headers.some(({ fits }) => fits.id === FIT.sure) || has('product', 'due')
  switch (kind) {
    case 'jobs':
      return has('due')
        ? headers.length > 1 && (has('id', 'product') || hasTimes)
        : has('id') && has('weight', 'priority', 'quantity', 'release') && !has('speed')
    case 'pins':
      return has('id') && has('pin-machine', 'pin-start') && !hasTimes
    case 'changeovers':
      return has('from') && has('to') && has('time', 'setup') && !has('day') && !isOfJobs
    case 'downtime':
      return has('machine') && has('from') && has('to', 'time') && !isOfJobs
    case 'machines':
      return has('machine') && has('speed', 'time-factor', 'available', 'initial-family') && !isOfJobs
    case 'hours':
      return has('day', 'hours') && has('from') && has('to') && !isOfJobs
    case 'routing':
      return (isOfJobs || has('family')) && hasTimes && !has('due')
    case 'holidays':
      return has('holiday')
    default:
      return false
  }
}

/** By its name where the headers agree, and else by its headers. */
export function kindOf(sheet: Sheet): SheetKind {
  const { grid, name, hidden } = sheet
  if (sizeOf(sheet) === 0) return 'ignore'
  const holds = (kind: SheetKind): boolean => isHeaderOf(kind, lineAt(grid, findHeader(grid, kind)))
  const named = sheet.partOf === undefined ? kindNamed(name) : undefined
  if (named && holds(named)) return named
  const isDue = headersIn(lineAt(grid, findHeader(grid, 'jobs'))).some(({ fits }) => fits.due)
  if (isDue && named !== 'pins' && named !== 'settings' && holds('jobs')) return 'jobs'

  if (named === 'settings' || named === 'changeovers' || named === 'pins') return named
  const byHeaders = BY_HEADERS.find((kind) => holds(kind) && !(named && kind === 'jobs'))
  if (named && !(byHeaders && ['machines', 'routing', 'hours', 'jobs'].includes(named))) return named
  if (byHeaders) return byHeaders
  if (holdsSettings(grid)) return 'settings'
  return !hidden && grid.slice(0, 10).some((_, row) => matrixLabels(grid, row) > 0) ? 'changeovers' : 'ignore'
}

export function holdsSettings(grid: Grid): boolean {
  const isSetting = (cell: Cell): boolean =>
    typeof cell === 'string' && settingNamed(cell.split(/[:=]/)[0])?.sure === true
  return grid.slice(0, 40).some((cells) => cells?.slice(0, 20).some(isSetting))
}

export function kindNamed(name: string): SheetKind | undefined {
  const keys = keysOf(name)
  const contained = SHEET_NAMES.within(keys).filter(({ sure }) => sure)
  const kinds = Object.keys(SHEET_WORDS) as SheetKind[]
  return (
    SHEET_NAMES.entriesOf(keys)[0]?.meaning ??
    kinds.find((kind) => contained.some(({ meaning }) => meaning === kind))
  )
}

/** "Orders", and not "Old orders". */
export function isNamedForJobs({ name }: Sheet): boolean {
  return SHEET_NAMES.meaningOf(name) === 'jobs'
}
