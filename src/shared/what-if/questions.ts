import { InputError } from '../model/input-error'
import type { Instance } from '../model/instance'
import type { Change } from './variants'

type Sweep = 'loadMax' | 'periodLength'

export interface Range {
  from: number
  to: number
  step: number
}

export type Question = ({ kind: Sweep } & Range) | { kind: 'add-machine' | 'remove-machine' }

const MOST_STEPS = 50
const USUAL_PERIOD = 240

/** The variants that answer a question. The shop as it is, `none`, is always one of them. */
export function changesFor(instance: Instance, question: Question): Change[] {
  if (!('step' in question)) {
    const { kind } = question
    return [{ kind: 'none' }, ...instance.machines.map(({ id }) => ({ kind, machine: id }))]
  }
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

export function suggestedQuestion(instance: Instance, kind: Question['kind']): Question {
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
