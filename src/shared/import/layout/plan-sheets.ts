import { formatList } from '../../model/format'
import { quoted, type Findings } from '../findings'
import type { SheetMapping } from '../mapping/mapping'
import { sizeOf, textOf, type Sheet } from '../files/sheet'
import { looseName, nameFinder } from '../../model/names'
import { forSheet } from '../questions/choices'
import { lookOf } from '../values/marks'
import { findHeader, headersIn, lineAt } from './header-row'
import { isNamedForJobs, kindOf } from './sheet-kinds'
import type { SheetPlan } from './sheet-plan'
import { matchMatrices } from './step-matrices'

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
  matchMatrices(plans)
  const named = jobsSheet && nameFinder(sheets.map(({ name }) => name))(jobsSheet)
  if (jobsSheet && !named && sheets.some(({ name }) => name !== '')) {
    findings.inFile(`There is no sheet ${quoted(jobsSheet)}. The sheets are ${namesOf(plans)}.`)
    return []
  }
  if (jobsSheet && !named) findings.notice(`The file has no sheets, so ${quoted(jobsSheet)} names none.`)
  const jobs =
    plans.find(({ sheet }) => sheet.name === named) ??
    plans.find(({ mapping }) => mapping?.kind === 'jobs') ??
    guessJobs(plans, findings)
  return plans.map((plan) => ({
    ...plan,
    kind: plan === jobs ? 'jobs' : plan.kind === 'jobs' ? (plan.place ? 'routing' : 'ignore') : plan.kind,
  }))
}

function guessJobs(plans: SheetPlan[], findings: Findings): SheetPlan | undefined {
  const open = plans.filter(
    ({ sheet, mapping, place }) =>
      sizeOf(sheet) > 0 && !mapping?.kind && (sheet.partOf === undefined || place),
  )
  const narrowed = (candidates: SheetPlan[], test: (plan: SheetPlan) => unknown): SheetPlan[] =>
    candidates.some(test) ? candidates.filter(test) : candidates
  const concepts = ({ sheet: { grid } }: SheetPlan): string[] =>
    headersIn(lineAt(grid, findHeader(grid, 'jobs'))).flatMap(({ fits }) => Object.keys(fits))

  let candidates = open.filter(({ kind }) => kind === 'jobs')
  if (candidates.length === 0) {
    // With nothing to go by, the largest sheet is shown, to be mapped by hand.
    const hasNumbers = ({ sheet }: SheetPlan): boolean =>
      sheet.grid.some((cells) => cells?.some((cell) => lookOf(cell) === 'number'))
    const unclaimed = narrowed(
      narrowed(open, ({ kind }) => kind === 'routing' || kind === 'ignore'),
      hasNumbers,
    )
    const [largest] = narrowed(unclaimed, (plan) => concepts(plan).includes('id')).sort(
      (a, b) => sizeOf(b.sheet) - sizeOf(a.sheet),
    )
    if (!largest) findings.inFile('No sheet holds jobs.')
    return largest
  }
  candidates = narrowed(candidates, ({ sheet }) => !sheet.hidden)
  candidates = narrowed(candidates, (plan) => concepts(plan).includes('due'))
  candidates = narrowed(candidates, ({ sheet }) => isNamedForJobs(sheet))
  if (candidates.length > 1) {
    findings.inFile(`More than one sheet holds jobs: ${namesOf(candidates)}. Which is to be planned?`, {
      choices: candidates.map((plan) => forSheet(plan, plan.sheet.name, {})),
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
        (mapping) =>
          (sheets.filter(({ partOf }) => partOf === undefined).length === 1 &&
            sheet.partOf === undefined &&
            (mapping.kind ?? 'jobs') === 'jobs') ||
          holdsHeaders(mapping),
      )
  )
}

function namesOf(plans: SheetPlan[]): string {
  return formatList(plans.map(({ sheet }) => quoted(sheet.name)))
}
