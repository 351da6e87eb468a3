import { usesDueDates, usesTools } from '../model/features'
import { InputError } from '../model/input-error'
import type { Instance, Interval } from '../model/instance'
import { jobsByTool } from '../project/tool-edits'
import { nextRest, overtimeChanges } from './overtime'
import type { Change } from './variants'

type Sweep = 'loadMax' | 'periodLength'

export interface Range {
  from: number
  to: number
  step: number
}

/** A change to the shop. Overtime is given in wall-clock times. */
export type ShopQuestion =
  | ({ kind: Sweep } & Range)
  | { kind: 'add-machine' | 'remove-machine' | 'add-tool' }
  | { kind: 'overtime'; hours: Interval }

/** The trade-off of delay against another measure. */
export type TradeOffQuestion = { kind: 'changeover-time' | 'late-jobs' }

export type Question = ShopQuestion | TradeOffQuestion

const MOST_STEPS = 50
const USUAL_PERIOD = 240

/** The questions that make sense in a shop, the likeliest first. */
export function questionsFor(instance: Instance): Question['kind'][] {
  const hasAgv = instance.periodLength !== undefined
  const applies: Record<Question['kind'], boolean> = {
    overtime: nextRest(instance) !== null,
    loadMax: hasAgv,
    periodLength: hasAgv,
    'add-machine': true,
    'remove-machine': instance.machines.length > 1,
    'add-tool': usesTools(instance),
    'changeover-time': usesDueDates(instance) && !!instance.changeovers?.length,
    'late-jobs': usesDueDates(instance),
  }
  return (Object.keys(applies) as Question['kind'][]).filter((kind) => applies[kind])
}

export function isTradeOff(question: Question): question is TradeOffQuestion {
  return question.kind === 'changeover-time' || question.kind === 'late-jobs'
}

/** The variants that answer a question. The shop as it is, `none`, is always one of them. */
export function changesFor(instance: Instance, question: ShopQuestion): Change[] {
  if ('step' in question) return sweepChanges(instance, question)
  if (question.kind === 'overtime') return overtimeChanges(instance, question.hours)
  const { kind } = question
  if (kind === 'add-tool') return [{ kind: 'none' }, ...scarceTools(instance).map((tool) => ({ kind, tool }))]
  return [{ kind: 'none' }, ...instance.machines.map(({ id }) => ({ kind, machine: id }))]
}

/** The tools that more unfinished jobs need than there are. */
function scarceTools(instance: Instance): string[] {
  const users = jobsByTool(instance)
  const scarce = (instance.tools ?? []).filter(
    ({ id, count = 1 }) =>
      users.get(id)!.filter(({ progress }) => progress?.end === undefined).length > count,
  )
  if (scarce.length === 0)
    throw new InputError('No job can have to wait for a tool: there are enough of each.')
  return scarce.map(({ id }) => id)
}

function sweepChanges(instance: Instance, question: { kind: Sweep } & Range): Change[] {
  const { kind } = question
  if (kind === 'loadMax' && instance.periodLength === undefined) {
    throw new InputError('There is no AGV: give the plan a period length first.')
  }
  // No limit is the largest capacity, and no AGV is the shortest period.
  const present = instance[kind] ?? (kind === 'loadMax' ? Infinity : 0)
  const values = valuesIn(question)
  if (kind === 'loadMax' && !values.every(Number.isInteger)) {
    throw new InputError("The AGV's capacity takes whole numbers.")
  }
  const changes = (some: number[]): Change[] => some.map((value) => ({ kind, value }))
  return [
    ...changes(values.filter((value) => value < present)),
    { kind: 'none' },
    ...changes(values.filter((value) => value > present)),
  ]
}

/** For one of `questionsFor`. */
export function suggestedQuestion(instance: Instance, kind: Question['kind']): Question {
  if (kind === 'overtime') return { kind, hours: nextRest(instance)! }
  return kind === 'loadMax' || kind === 'periodLength' ? { kind, ...rangeAround(instance, kind) } : { kind }
}

/** Long enough to tell variants apart, and short enough to wait for several. */
export function suggestedSeconds({ jobs }: Instance): number {
  return Math.min(20, Math.max(1, Math.round(jobs.length / 40)))
}

/** Seven or eight values, on both sides of the present one. */
function rangeAround({ periodLength, loadMax, jobs, machines }: Instance, sweep: Sweep): Range {
  if (sweep === 'periodLength') {
    const step = (periodLength ?? USUAL_PERIOD) / 4
    return { from: step, to: 8 * step, step }
  }
  const present = loadMax ?? Math.max(1, Math.min(jobs.length, 4 * machines.length))
  const step = Math.max(1, Math.round(present / 6))
  return { from: Math.max(1, present - 3 * step), to: present + 3 * step, step }
}

function valuesIn({ from, to, step }: Range): number[] {
  if (!(from > 0 && step > 0)) throw new InputError('The first value and the step must be above 0.')
  if (!(to >= from)) throw new InputError('The last value must not be below the first.')
  const count = Math.floor((to - from) / step + 1e-9) + 1
  if (count > MOST_STEPS) {
    throw new InputError(
      `That makes ${count.toLocaleString('en')} variants; the limit is ${MOST_STEPS}. Take a larger step.`,
    )
  }
  return Array.from({ length: count }, (_, index) => Number((from + index * step).toPrecision(12)))
}
