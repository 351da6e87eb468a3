import { describeBottleneck, summarise, type MachineUse, type Summary } from '../desk/summary'
import { formatPercent } from '../model/format'
import { formatMeasure, measureLabel } from '../model/measure-words'
import {
  MEASURE_NAMES,
  measurePlan,
  MEASURES,
  valueOf,
  type MeasureName,
  type Measures,
} from '../model/measures'
import { provenGap } from '../model/result'
import { momentHeader, type ExportedResult, type Handout } from './handout'
import { ifUsed, tableOf, type Heading, type Table, type Value } from './table'

export interface Fact extends Heading {
  value: Value
  /** The measure that the plan was made for. */
  isChosen?: boolean
}

/** The first sheet of a workbook, and the first page of a print. */
export interface Overview {
  /** What a planner asks first: late orders, delay, changeovers and finish. */
  figures: Fact[]
  otherMeasures: Fact[]
  /** What the plan was made from, and how. */
  circumstances: Fact[]
  /** The bottleneck, in a sentence or two. */
  finding: string
  machines: Table
}

const LEADING = ['late-jobs', 'changeover-time', 'finish'] as const satisfies MeasureName[]

export function overviewOf(handout: Handout, result: ExportedResult): Overview {
  const { instance, momentAt } = handout
  const summary = summarise(handout)
  const { headline, detail } = describeBottleneck(summary)
  // A result that the first release wrote has neither.
  const { objective: [chosen] = ['weighted-tardiness'], measures = measurePlan(instance, result.plan) } =
    result
  const factOf = (name: MeasureName): Fact => ({
    ...measureFact(handout, name, measures),
    isChosen: name === chosen,
  })
  const [late, ...leading] = LEADING.map(factOf)
  const others = MEASURE_NAMES.filter((name) => !LEADING.some((each) => each === name))
  const bound = result.lowerBound === null ? undefined : formatMeasure(chosen, result.lowerBound, instance)
  return {
    figures: [late, { header: 'Delay', kind: 'duration', value: summary.totalDelay }, ...leading],
    otherMeasures: known(others.map(factOf)),
    circumstances: known([
      { header: 'Planned for', value: MEASURES[chosen].goal },
      { header: 'Orders', value: summary.orders < summary.jobs ? summary.orders : undefined },
      { header: 'Jobs', value: summary.jobs },
      { header: 'Jobs after the horizon', value: summary.jobsAfterHorizon || undefined },
      { header: 'Plan start', value: instance.calendar && momentAt(0, 'start') },
      {
        header: momentHeader(handout, 'Replanned at'),
        value: instance.now ? momentAt(instance.now, 'start') : undefined,
      },
      { header: 'Period length', kind: 'duration', value: instance.periodLength },
      { header: 'AGV capacity', value: instance.periodLength && instance.loadMax },
      { header: 'Method', value: result.adjusted ? `${result.method}, then adjusted` : result.method },
      { header: 'Seed', value: String(result.seed) },
      {
        header: 'Lower bound',
        value: chosen === 'weighted-tardiness' ? (result.lowerBound ?? undefined) : bound,
      },
      { header: 'Quality', value: qualityOf(result, valueOf(chosen, measures)) },
    ]),
    finding: `${headline}. ${detail}`,
    machines: machineTable(handout, summary),
  }
}

function measureFact(handout: Handout, name: MeasureName, measures: Measures): Fact {
  const { key, unit } = MEASURES[name]
  const value = measures[key]
  // Workbooks have always had this label, and formulas may look it up.
  const header =
    name === 'weighted-tardiness' ? 'Total weighted tardiness' : measureLabel(name, handout.instance)
  if (unit === 'moment' && handout.instance.calendar)
    return { header, value: handout.momentAt(value!, 'end') }
  return { header, value, kind: unit === 'moment' || unit === 'minutes' ? 'duration' : undefined }
}

function machineTable({ instance }: Handout, { machines, changeoverMinutes }: Summary): Table {
  const changeover = (use: MachineUse): Value => (changeoverMinutes > 0 ? use.changeoverMinutes : undefined)
  return tableOf<MachineUse>(
    [
      { header: 'Machine', value: ({ machine }) => machine },
      { header: 'Jobs', value: ({ jobs }) => jobs },
      { header: measureLabel('late-jobs', instance), value: ({ lateJobs }) => lateJobs },
      { header: 'Run', kind: 'duration', value: ({ runMinutes }) => runMinutes },
      ...ifUsed({ header: 'Changeover', kind: 'duration', value: changeover }, machines),
      { header: 'Utilisation (%)', value: ({ utilisation }) => Math.round(100 * utilisation) },
    ],
    machines,
  )
}

function known(facts: Fact[]): Fact[] {
  return facts.filter(({ value }) => value !== undefined)
}

function qualityOf({ status, lowerBound }: ExportedResult, cost: number): string | undefined {
  if (status === 'optimal') return 'Proven optimal'
  return lowerBound ? `At most ${formatPercent(provenGap(cost, lowerBound))} could be saved` : undefined
}
