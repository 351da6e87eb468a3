import { expect, it } from 'vitest'
import type { Result } from '@shared/model/result'
import { planText, summaryText } from '../../src/cli/summary'

const id = 'J\x1b[2J\n1'
const instance = { machines: [{ id: 'M' }], jobs: [{ id, weight: 2, release: 0, due: 10, times: [60] }] }
const result: Result = {
  format: 'loadmax-result',
  version: 1,
  method: 'ga-atc',
  seed: 1,
  status: 'feasible',
  totalWeightedTardiness: 100,
  lowerBound: 99,
  seconds: 0.5,
  plan: [{ job: id, machine: 'M', period: null, start: 0, end: 60 }],
}

it('prints no control character of an id, and no periods without an AGV', () => {
  expect(planText(instance, result.plan).split('\n')).toEqual([
    'Machine  Job      Start  End  Due  Late by',
    'M        J [2J 1      0   60   10   50 min',
    '',
    '',
  ])
})

it.each([
  [125, '20% below its 125'],
  [80, '25% above its 80'],
  [100, 'the same cost'],
  [0, 'dearer than its 0'],
])("compares a cost of 100 with ATCH's %d", (atchCost, words) => {
  expect(summaryText(instance, result, atchCost)).toContain(words)
})

it('says what the bound proves', () => {
  expect(summaryText(instance, result, null)).toContain('99 (no plan saves more than 1%)')
})
