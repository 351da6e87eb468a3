import { listed, quoted, type Findings } from '../findings'
import type { SheetMapping } from '../mapping'
import type { SheetKind } from '../roles'
import { filled, textOf, type Cell, type Sheet } from '../sheet'
import { FIT, type Concept } from '../words/headers'
import { keysOf, Lexicon } from '../words/lexicon'
import { looseName, nameFinder } from '../words/names'
import { settingNamed } from '../words/setting-names'
import { SHEET_WORDS } from '../words/vocabulary'
import { findHeader, headersIn, lineAt, matrixLabels } from './header-row'

export interface SheetPlan {
  sheet: Sheet
  kind: SheetKind
  mapping?: SheetMapping
}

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

/** Decides what each sheet holds. At most one holds the jobs. */
export function planSheets(
  sheets: Sheet[],
  mappings: SheetMapping[],
  jobsSheet: string | undefined,
  findings: Findings,
): SheetPlan[] {
  const plans = sheets.map((sheet): SheetPlan => {
    const mapping = mappingFor(sheet, sheets, mappings)
    return { sheet, mapping, kind: mapping?.kind ?? kindOf(sheet) }
  })
  const named = jobsSheet && nameFinder(sheets.map(({ name }) => name))(jobsSheet)
  if (jobsSheet && !named && sheets.some(({ name }) => name !== '')) {
    findings.inFile(`There is no sheet ${quoted(jobsSheet)}. The sheets are ${namesOf(plans)}.`)
    return []
  }
  const jobs =
    plans.find(({ sheet }) => sheet.name === named) ??
    plans.find(({ mapping }) => mapping?.kind === 'jobs') ??
    guessJobs(plans, findings)
  return plans.map((plan) => ({
    ...plan,
    kind: plan === jobs ? 'jobs' : plan.kind === 'jobs' ? 'ignore' : plan.kind,
  }))
}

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

function kindOf(sheet: Sheet): SheetKind {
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
  const top = grid.slice(0, 40)
  if (top.some((cells) => filled(cells).some((cell) => settingNamed(textOf(cell).split(/[:=]/)[0])?.sure)))
    return 'settings'
  return !hidden && top.some((_, row) => matrixLabels(grid, { transposed: false, row }) > 0)
    ? 'changeovers'
    : 'ignore'
}

function kindNamed(name: string): SheetKind | undefined {
  const keys = keysOf(name)
  const contained = SHEET_NAMES.within(keys).filter(({ sure }) => sure)
  const kinds = Object.keys(SHEET_WORDS) as SheetKind[]
  return (
    SHEET_NAMES.entriesOf(keys)[0]?.meaning ??
    kinds.find((kind) => contained.some(({ meaning }) => meaning === kind))
  )
}

function guessJobs(plans: SheetPlan[], findings: Findings): SheetPlan | undefined {
  const open = plans.filter(
    ({ sheet, mapping }) => sizeOf(sheet) > 0 && !mapping?.kind && sheet.partOf === undefined,
  )
  const narrowed = (candidates: SheetPlan[], test: (plan: SheetPlan) => unknown): SheetPlan[] =>
    candidates.some(test) ? candidates.filter(test) : candidates
  const concepts = ({ sheet: { grid } }: SheetPlan): string[] =>
    headersIn(lineAt(grid, findHeader(grid, 'jobs'))).flatMap(({ fits }) => Object.keys(fits))

  let candidates = open.filter(({ kind }) => kind === 'jobs')
  if (candidates.length === 0) {
    // With nothing to go by, the largest sheet is shown, to be mapped by hand.
    const unclaimed = narrowed(open, ({ kind }) => kind === 'routing' || kind === 'ignore')
    const [largest] = narrowed(unclaimed, (plan) => concepts(plan).includes('id')).sort(
      (a, b) => sizeOf(b.sheet) - sizeOf(a.sheet),
    )
    if (!largest) findings.inFile('No sheet holds jobs.')
    return largest
  }
  candidates = narrowed(candidates, ({ sheet }) => !sheet.hidden)
  candidates = narrowed(candidates, (plan) => concepts(plan).includes('due'))
  candidates = narrowed(candidates, ({ sheet }) => SHEET_NAMES.meaningOf(sheet.name) === 'jobs')
  if (candidates.length > 1) {
    findings.inFile(`More than one sheet holds jobs: ${namesOf(candidates)}. Which is to be planned?`, {
      choices: candidates.map(({ sheet: { name } }) => ({ label: name, jobsSheet: name })),
      hint: 'Name it with --sheet.',
    })
  }
  return candidates[0]
}

/** By the sheet's name or, as exports are often named after their day, by its headers. */
function mappingFor(sheet: Sheet, sheets: Sheet[], mappings: SheetMapping[]): SheetMapping | undefined {
  const isHomeless = ({ name }: SheetMapping): boolean => sheets.every((other) => other.name !== name)
  const holdsHeaders = (mapping: SheetMapping): boolean => {
    const line = lineAt(sheet.grid, findHeader(sheet.grid, mapping.kind ?? 'jobs', mapping))
    const headers = new Set(line.map((cell) => looseName(textOf(cell))))
    const { columns = [] } = mapping
    return columns.filter(({ header }) => headers.has(looseName(header))).length * 2 > columns.length
  }
  return (
    mappings.find(({ name }) => name === sheet.name) ??
    mappings
      .filter(isHomeless)
      .find(
        (mapping) => (sheets.length === 1 && (mapping.kind ?? 'jobs') === 'jobs') || holdsHeaders(mapping),
      )
  )
}

function sizeOf({ grid }: Sheet): number {
  return grid.reduce((sum, cells) => sum + filled(cells).length, 0)
}

function namesOf(plans: SheetPlan[]): string {
  return listed(plans.map(({ sheet }) => quoted(sheet.name)))
}
