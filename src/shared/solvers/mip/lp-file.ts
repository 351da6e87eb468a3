import { InputError } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import type { MeasureName } from '../../model/measures'
import { openWork } from '../../model/open-work'
import type { Term } from '../highs/linear-model'
import { buildPaperModel } from './paper-model'
import { refuseUnmodelled, scopeOf } from './scope'

/** Some readers take no line above 255 characters. */
const TERMS_IN_A_LINE = 4
const LONGEST_ID = 200

/** The paper's model of the open work, in the CPLEX LP format. Ids stand only in comments, and only as plain ASCII. */
export function mipToLp(whole: Instance, measure: MeasureName = 'weighted-tardiness'): string {
  const { instance } = openWork(whole)
  refuseUnmodelled(instance, measure)
  if (instance.jobs.length === 0) throw new InputError('There are no jobs to make a model of.')
  const { columns, rows } = buildPaperModel(instance, scopeOf(instance)).model

  const sumOf = (terms: Term[]): string =>
    terms
      .map(([factor, column], at) => {
        const gap = at > 0 && at % TERMS_IN_A_LINE === 0 ? '\n   ' : ' '
        return `${gap}${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${columns[column].name}`
      })
      .join('')
  const objective = instance.jobs.map((_, column): Term => [columns[column].cost, column])

  return [
    '\\ Equations 4 to 12 of Habla, Moench, Pfund and Fowler, written by Loadmax.',
    '\\ x_j_i_t_k is 1 when job j runs on machine i in period t at position k.',
    ...instance.machines.map(({ id }, index) => `\\ machine ${index + 1} is ${plainText(id)}`),
    ...instance.jobs.map(({ id }, index) => `\\ job ${index + 1} is ${plainText(id)}`),
    'Minimize',
    ` cost:${sumOf(objective)}`,
    'Subject To',
    ...rows.map(({ name, terms, relation, limit }) => ` ${name}:${sumOf(terms)} ${relation} ${limit}`),
    'Bounds',
    ...columns.flatMap(({ name, upper, isInteger }) =>
      isInteger || upper === Infinity ? [] : ` ${name} <= ${upper}`,
    ),
    'Binary',
    ...columns.flatMap(({ name, isInteger }) => (isInteger ? ` ${name}` : [])),
    'End',
    '',
  ].join('\n')
}

function plainText(id: string): string {
  const escaped = id.replace(/[^\w .-]/gu, (sign) => `{U+${sign.codePointAt(0)!.toString(16).toUpperCase()}}`)
  return escaped.slice(0, LONGEST_ID)
}
