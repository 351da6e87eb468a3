import { formatNumber } from '../model/format'
import { METHODS, type Method } from '../model/result'
import { GENETIC_METHODS } from './design'
import { isAt, labelOf, TABLE_2, TABLE_3, TABLE_4, TABLE_4_JOBS, type Group } from './paper'
import { costsByCase, estimate, ratio, ratiosByGroup, type Estimate } from './ratios'
import type { Study } from './study'

/** One of the paper's tables with our figures in it, ready to show. */
export interface StudyTable {
  title: string
  caption: string
  headers: string[]
  /** The first cell names the row. */
  rows: string[][]
}

const NOTHING = '–'

export function tablesOf(study: Study): StudyTable[] {
  return [
    ratioTable('Table 2: by factor', study, TABLE_2),
    ratioTable('Table 3: by α and β', study, TABLE_3),
    ...(study.design.proofSeconds === null ? [] : [smallTable(study)]),
  ]
}

function ratioTable(title: string, study: Study, groups: Group[]): StudyTable {
  const rows = ratiosByGroup(study, groups).map(({ label, instances, paper, ours }) => [
    label,
    String(instances),
    paper.toFixed(2),
    ...GENETIC_METHODS.flatMap((method) =>
      [ours?.[method].meanOfRatios, ours?.[method].ratioOfSums].map((figure) => formatEstimate(figure, 3)),
    ),
  ])
  const ourHeaders = GENETIC_METHODS.flatMap((method) => [
    `${method}, mean of ratios`,
    `${method}, ratio of sums`,
  ])
  return {
    title,
    caption: `Cost relative to ATCH, which is 1.00; lower is better. ± is the standard deviation over ${study.design.replications} replications.`,
    headers: ['Group', 'Instances', 'GA-ATC, paper', ...ourHeaders],
    rows,
  }
}

function smallTable(study: Study): StudyTable {
  const cases = costsByCase(study, 'small')
  const rows = TABLE_4.map((paper) => {
    const found = cases.find((one) => isAt(paper, one.case.recipe))
    const costOf = (method: Method): Estimate | undefined =>
      found?.costs[method].length ? estimate(found.costs[method]) : undefined
    const isProven = (method: Method): boolean =>
      (method === 'mip' || method === 'exact') &&
      study.observations.some(
        ({ trial, result }) =>
          trial.case === found?.case && result?.method === method && result.status === 'optimal',
      )
    const gainOver = (method: Method): string => {
      const [exact, other] = [costOf('exact'), costOf(method)]
      return exact && other
        ? formatNumber(Math.round(100 * (1 - ratio(exact.mean, other.mean))) + 0)
        : NOTHING
    }
    return [
      labelOf(paper),
      ...METHODS.map((method) => formatEstimate(costOf(method), 1) + (isProven(method) ? ' †' : '')),
      `${gainOver('atch')} / ${gainOver('ga-atc')}`,
      paper.gains.join(' / '),
      paper.costs.join(' / '),
    ]
  })
  return {
    title: `Table 4: ${TABLE_4_JOBS} jobs`,
    caption:
      `Total weighted tardiness; † is proven optimal within ${study.design.proofSeconds} s. The gain is that of exact (in the paper, of its MIP) ` +
      "over ATCH / over GA-ATC. The paper's costs, for ATCH / GA-ATC / MIP, come from other random instances.",
    headers: ['Instance', ...METHODS, 'Gain (%)', 'Gain, paper (%)', 'Costs, paper'],
    rows,
  }
}

export function formatEstimate(figure: Estimate | undefined, digits: number): string {
  if (!figure || Number.isNaN(figure.mean)) return NOTHING
  if (figure.mean === Infinity) return '∞'
  const { mean, spread } = figure
  return mean.toFixed(digits) + (spread === null ? '' : ` ± ${spread.toFixed(digits)}`)
}
