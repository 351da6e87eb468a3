import type { Trip } from '../desk/schedule'
import { describeBottleneck, summarise } from '../desk/summary'
import { formatPercent } from '../model/format'
import { provenGap } from '../model/result'
import type { ExportedResult, Handout } from './handout'
import { byMachine, momentHeader } from './lists'
import { tableOf, type Table, type Value } from './table'

export type Fact = [label: string, value: Value]

/** The first sheet of a workbook, and the first page of a print. */
export interface Overview {
  title: string
  /** How good the plan is. */
  figures: Fact[]
  /** What it was made from, and how. */
  circumstances: Fact[]
  /** The bottleneck, in a sentence or two. */
  finding: string
  machines: Table
}

export function overviewOf(handout: Handout, result: ExportedResult): Overview {
  const { instance, momentAt } = handout
  const summary = summarise(handout)
  const { headline, detail } = describeBottleneck(summary)
  const known = (facts: Fact[]): Fact[] => facts.filter(([, value]) => value !== undefined)
  return {
    title: instance.name?.trim() || 'Production plan',
    figures: known([
      ['Total weighted tardiness', summary.cost],
      ['Jobs', summary.jobs],
      ['Late jobs', summary.lateJobs],
      ['Jobs after the horizon', summary.jobsAfterHorizon || undefined],
      ['Longest delay (min)', summary.longestDelay],
      [momentHeader(handout, 'Finish'), momentAt(summary.finish, 'end')],
    ]),
    circumstances: known([
      ['Plan start', instance.calendar && momentAt(0, 'start')],
      ['Period length (min)', instance.periodLength],
      ['AGV capacity', instance.periodLength && instance.loadMax],
      ['Method', result.adjusted ? `${result.method}, then adjusted` : result.method],
      ['Seed', String(result.seed)],
      ['Lower bound', result.lowerBound ?? undefined],
      ['Quality', qualityOf(result)],
    ]),
    finding: `${headline}. ${detail}`,
    machines: tableOf(
      [
        { header: 'Machine', value: ({ machine }) => machine },
        { header: 'Jobs', value: ({ jobs }) => jobs },
        { header: 'Late jobs', value: ({ lateJobs }) => lateJobs },
        { header: 'Run (min)', value: ({ runMinutes }) => runMinutes },
        { header: 'Changeover (min)', value: ({ changeoverMinutes }) => changeoverMinutes },
        { header: 'Utilisation (%)', value: ({ utilisation }) => Math.round(100 * utilisation) },
      ],
      summary.machines,
    ),
  }
}

/** A row for each trip of the AGV, with all its jobs in one cell. */
export function tripList(handout: Handout): Table {
  const { loadMax } = handout.instance
  return tableOf(
    [
      { header: 'Period', value: ({ period }) => period },
      {
        header: momentHeader(handout, 'Delivery'),
        value: ({ departure }) => handout.momentAt(departure, 'start'),
      },
      { header: 'Load', value: ({ jobs }) => `${jobs.length}${loadMax ? ` of ${loadMax}` : ''}` },
      { header: 'Jobs by machine', value: lineForEachMachine },
    ],
    handout.trips,
  )
}

function lineForEachMachine(trip: Trip): string {
  const parts = byMachine(trip).map(({ row, machineIndex }, index, all) =>
    machineIndex === all[index - 1]?.machineIndex ? `, ${row.job}` : `\n${row.machine}: ${row.job}`,
  )
  return parts.join('').slice(1)
}

function qualityOf({ status, totalWeightedTardiness, lowerBound }: ExportedResult): string | undefined {
  if (status === 'optimal') return 'Proven optimal'
  if (!lowerBound) return undefined
  return `At most ${formatPercent(provenGap(totalWeightedTardiness, lowerBound))} could be saved`
}
