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
  objective: ['weighted-tardiness', 'finish'],
  tolerance: 0,
  measures: {
    weightedTardiness: 100,
    lateJobs: 1,
    longestDelay: 50,
    finish: 60,
    changeoverTime: 0,
    flowTime: 120,
  },
  status: 'feasible',
  totalWeightedTardiness: 100,
  lowerBound: 99,
  seconds: 0.5,
  plan: [{ job: id, machine: 'M', period: null, start: 0, end: 60 }],
}
const run = { atchCost: null, reason: 'converged', wasImproving: false }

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
  expect(summaryText(instance, result, { ...run, atchCost })).toContain(words)
})

it('says what the bound proves', () => {
  expect(summaryText(instance, result, run)).toContain('99 (no plan saves more than 1%)')
})

it('leads with the first measure, shows the others, and says why the run ended', () => {
  const late = {
    ...result,
    objective: ['late-jobs', 'finish'],
    tolerance: 0.1,
    lowerBound: 1,
    status: 'optimal',
  }
  const text = summaryText(instance, late, { ...run, reason: 'time', wasImproving: true })
  expect(text).toMatch(/Planned for +fewest late orders; then, within 10% of it, earliest finish\n/)
  expect(text).toMatch(/Ended +the time limit was reached while the plan was still improving\n/)
  expect(text).toMatch(/Late jobs +1 \(proven optimal\)\nTotal weighted tardiness +100\n.*Flow time +120/s)
  expect(text).not.toContain('Moved')
})

it('speaks of orders where jobs are steps', () => {
  const jobs = [
    { ...instance.jobs[0], after: [{ job: 'saw' }] },
    { id: 'saw', weight: 1, release: 0, times: [0] },
  ]
  expect(summaryText({ ...instance, jobs }, result, run)).toMatch(/1 order in 2 steps.*Late orders +1/s)
})
