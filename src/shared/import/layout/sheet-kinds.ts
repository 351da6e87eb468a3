import type { SheetKind } from '../mapping/roles'
import { filled, sizeOf, textOf, type Cell, type Grid, type Sheet } from '../files/sheet'
import { hasTimeOfDay, lookOf } from '../values/marks'
import { parseDays } from '../values/week'
import { FIT, readHeader, type Concept } from '../words/headers'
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
  'tools',
  'links',
  'holidays',
]

/** Whether a line is the header of a sheet of this kind, whatever the sheet is called. */
export function isHeaderOf(kind: SheetKind, cells: Cell[]): boolean {
  // "Number of machines" heads a setting more often than a column.
  const headers = headersIn(
    kind === 'machines' ? cells.filter((cell) => !settingNamed(textOf(cell))?.sure) : cells,
  )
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
    case 'breaks':
      return has('machine') && has('from') && has('to', 'time') && !isOfJobs
    case 'machines': {
      const hasGroups = has('group') && headers.some(({ fits }) => fits.machine && !fits.group)
      const describes = has('speed', 'time-factor', 'available', 'initial-family', 'count', 'agv', 'uptime')
      const hasDurations = has('time', 'piece-time') && !has('speed')
      const namesMachines = has('machine') || (has('speed') && headers[0].hasMachineWord)
      return (
        namesMachines &&
        (describes || hasGroups || filled(cells).length === 1) &&
        !isOfJobs &&
        !has('tool') &&
        !hasDurations
      )
    }
    case 'tools':
      return has('tool') && has('count') && !isOfJobs && !hasTimes
    case 'links':
      return has('after') && has('id', 'before') && !hasTimes && !has('due')
    case 'overtime':
    case 'closures':
      return has('day', 'from') && !isOfJobs
    case 'hours':
      return has('day', 'hours') && has('from') && has('to') && !isOfJobs
    case 'routing':
      return (isOfJobs || has('family', 'tool')) && hasTimes && !has('due')
    case 'holidays':
      return has('holiday')
    default:
      return false
  }
}

export function kindOf(sheet: Sheet): SheetKind {
  const kind = sizeOf(sheet) === 0 ? 'ignore' : kindByWords(sheet)
  if (kind === 'ignore' || kind === 'settings' || kind === 'changeovers') return kind
  const place = findHeader(sheet.grid, kind)
  const [header, first] = [0, 1].map((below) => lineAt(sheet.grid, { ...place, row: place.row + below }))
  const under = (concept: Concept): string =>
    textOf(first[header.findIndex((cell) => readHeader(textOf(cell)).fits[concept])])
  if (place.transposed && isLegend(first)) return 'ignore'
  if (kind === 'downtime' && !kindNamed(sheet.title ?? sheet.name) && parseDays(under('day'))) return 'hours'
  // A holiday is a whole day, and everybody's.
  if (kind === 'holidays' && (under('machine') || hasTimeOfDay(under('from')))) return 'closures'
  return kind
}

/** A list of the headers, each with its meaning, reads like a turned table whose first record is prose. */
function isLegend(record: Cell[]): boolean {
  const cells = filled(record)
  return cells.length > 0 && cells.every((cell) => lookOf(cell) === 'text')
}

/** By its name where the headers agree, and else by its headers. */
function kindByWords({ grid, name, hidden, partOf, title }: Sheet): SheetKind {
  const holds = (kind: SheetKind): boolean => isHeaderOf(kind, lineAt(grid, findHeader(grid, kind)))
  const named = kindNamed(partOf === undefined ? name : (title ?? ''))
  if (named && holds(named)) return named
  const isDue = headersIn(lineAt(grid, findHeader(grid, 'jobs'))).some(({ fits }) => fits.due)
  if (isDue && named !== 'pins' && named !== 'settings' && holds('jobs')) return 'jobs'

  if (named === 'settings' || named === 'changeovers' || named === 'pins') return named
  const byHeaders = BY_HEADERS.find((kind) => holds(kind) && !(named && named !== 'jobs' && kind === 'jobs'))
  const givesWay = named && ['machines', 'routing', 'hours', 'tools', 'jobs'].includes(named)
  if (named && !(byHeaders && givesWay && !(named === 'hours' && byHeaders === 'downtime'))) return named
  if (byHeaders) return byHeaders
  if (holdsSettings(grid)) return 'settings'
  const searched = partOf === undefined ? grid.slice(0, 10) : grid
  return !hidden && searched.some((_, row) => matrixLabels(grid, row) > 0) ? 'changeovers' : 'ignore'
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
