import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import { instanceToJson, parseInstance, versionOf } from '@shared/model/instance-json'
import { MEASURE_NAMES, valueOf } from '@shared/model/measures'
import { movedJobs } from '@shared/model/moved-jobs'
import { comparePlans, parseMeasures, resolveObjective } from '@shared/model/objective'
import type { Plan } from '@shared/model/plan'
import { validateInstance } from '@shared/model/validate'
import { Random } from '@shared/solvers/random'
import { bruteForce } from '../../support/brute-force'
import { instanceArbitrary } from '../../support/instances'
import { randomPlan } from '../../support/shop-rules'

const job = (id: string, more: Partial<Job> = {}): Job => ({
  id,
  weight: 1,
  release: 0,
  times: [10, 10],
  ...more,
})
const shopOf = (jobs: Job[], more: Partial<Instance> = {}): Instance => ({
  machines: [{ id: 'M1' }, { id: 'M2' }],
  tools: [{ id: 'T' }],
  jobs,
  ...more,
})
const planOf = (...rows: [string, string, number, number, number?][]): Plan =>
  rows.map(([id, machine, start, end, period = null]) => ({ job: id, machine, period, start, end }))

describe('the evaluator', () => {
  const paused = { machines: [{ id: 'M1', breaks: [{ from: 10, to: 20 }] }, { id: 'M2' }] }
  const [a, b] = [job('A'), job('B', { after: [{ job: 'A', wait: 5 }] })]
  const underWay = job('A', { tools: ['T'], progress: { machine: 'M1', start: 0, remaining: 8 } })

  it.each<[string, Instance, Plan]>([
    ['takes 5 minutes, not 10', shopOf([a], paused), planOf(['A', 'M1', 5, 15])],
    ['starts or ends in a break', shopOf([a], paused), planOf(['A', 'M1', 15, 30])],
    ['starts or ends in a break', shopOf([a], paused), planOf(['A', 'M1', 0, 20])],
    ['before job A, which it follows', shopOf([a, b]), planOf(['A', 'M1', 0, 10], ['B', 'M2', 9, 19])],
    ['within the wait after job A', shopOf([a, b]), planOf(['A', 'M1', 0, 10], ['B', 'M2', 12, 22])],
    [
      'not ready when the AGV',
      shopOf([a, b], { periodLength: 12 }),
      planOf(['A', 'M1', 0, 10, 1], ['B', 'M2', 15, 25, 2]),
    ],
    ['does not run as it was reported', shopOf([underWay], { now: 5 }), planOf(['A', 'M1', 0, 10])],
    [
      'overlaps job A',
      shopOf([underWay, job('B')], { now: 5 }),
      planOf(['A', 'M1', 0, 13], ['B', 'M1', 10, 20]),
    ],
    [
      'needs the tool T while it is held by A',
      shopOf([underWay, job('B', { tools: ['T'] })], { now: 5 }),
      planOf(['A', 'M1', 0, 13], ['B', 'M2', 10, 20]),
    ],
  ])('finds: %s', (fault, shop, plan) => {
    expect(evaluatePlan(shop, plan).faults).toEqual([expect.stringContaining(fault)])
  })

  it('refuses no fact', () => {
    const facts = [
      underWay,
      job('B', { ...b, times: [null, 1], tools: ['T'], progress: { machine: 'M1', start: 1, end: 4 } }),
    ]
    const shop = validateInstance(shopOf(facts, { now: 5, ...paused }))
    expect(evaluatePlan(shop, planOf(['A', 'M1', 0, 23], ['B', 'M1', 1, 4])).faults).toEqual([])
  })

  it('prices no plan below brute force', () => {
    fc.assert(
      fc.property(
        instanceArbitrary({ maxJobs: 4, allRules: true }),
        fc.constantFrom(...MEASURE_NAMES),
        (shop, name) => {
          const plans = Array.from({ length: 8 }, (_, seed) => randomPlan(shop, new Random(seed)))
          const values = plans.map((plan) => valueOf(name, evaluatePlan(shop, plan, plans[0]).measures))
          expect(Math.min(...values)).toBeGreaterThanOrEqual(bruteForce(shop, name, plans[0]) - 1e-6)
        },
      ),
      { seed: 1, numRuns: 200 },
    )
  })
})

describe('an instance with the rules from 10 on', () => {
  it.each<[string, Job[]]>([
    ['in a circle: B → A → B', [job('A', { after: [{ job: 'B' }] }), job('B', { after: [{ job: 'A' }] })]],
    ['Job A: it follows the unknown job Z', [job('A', { after: [{ job: 'Z' }] })]],
    ['Job A: it needs the unknown tool U', [job('A', { tools: ['U'] })]],
    [
      'Job A: its reported end lies before its start',
      [job('A', { progress: { machine: 'M1', start: 0, end: -1 } })],
    ],
    ['Job A: its reported end lies after now', [job('A', { progress: { machine: 'M1', start: 0, end: 1 } })]],
    [
      'Job B on M2 starts before job A',
      [job('A'), job('B', { after: [{ job: 'A' }], pin: { machine: 'M2', start: 5 } })],
    ],
    [
      'needs the tool T while it is held by A',
      ['A', 'B'].map((id, at) => job(id, { tools: ['T'], pin: { machine: `M${at + 1}`, start: at } })),
    ],
  ])('is refused: %s', (message, jobs) => {
    expect(() => validateInstance(shopOf(jobs))).toThrow(message)
  })

  it('opens whole from the saved sample of version 2', () => {
    const shop = parseInstance(JSON.parse(readFileSync('test/fixtures/instances/version-2.json', 'utf8')))
    expect(shop.machines.map(({ breaks }) => breaks!.slice(0, 2))).toEqual([
      [
        { from: 260, to: 290 },
        { from: 540, to: 960 },
      ],
      [{ from: 840, to: 960 }],
    ])
    expect(shop.tools).toEqual([{ id: 'T7', count: 2 }])
    expect(randomPlan(shop, new Random(1))).toEqual(
      planOf(['A/10', 'Saw', 200, 340], ['A/20', 'Drill', 480, 525, 5]),
    )
  })

  it('has version 2, and reads back as it was written', () => {
    expect([versionOf(shopOf([job('A')])), versionOf(shopOf([job('A', { tools: ['T'] })]))]).toEqual([1, 2])
    fc.assert(
      fc.property(instanceArbitrary({ allRules: true }), (shop) => {
        expect(parseInstance(JSON.parse(instanceToJson(shop)))).toEqual(shop)
      }),
      { seed: 1 },
    )
  })
})

describe('an objective', () => {
  const [dated, undated] = [shopOf([job('A', { due: 5 })]), shopOf([job('A')])]

  it('breaks ties by default', () => {
    expect(resolveObjective(dated, {}, false)).toEqual({
      measures: ['weighted-tardiness', 'changeover-time', 'finish'],
      tolerance: 0,
    })
    expect(resolveObjective(undated, {}, false).measures[1]).toBe('finish')
    expect(resolveObjective(dated, {}, true)).toEqual({
      measures: ['weighted-tardiness', 'moved-jobs', 'changeover-time', 'finish'],
      tolerance: 0.05,
    })
  })

  it('is refused with the list of names', () => {
    expect(() => parseMeasures('finish,speed')).toThrow(/"speed".*weighted-tardiness, late-jobs/)
    expect(() => resolveObjective(dated, { objective: ['moved-jobs'] }, false)).toThrow(
      /earlier plan.*late-jobs/,
    )
  })

  it('lets later measures decide only within the tolerance', () => {
    const { measures } = evaluatePlan(dated, [])
    const plan = (weightedTardiness: number, finish: number) => ({ ...measures, weightedTardiness, finish })
    const objective = resolveObjective(
      dated,
      { objective: ['weighted-tardiness', 'finish'], tolerance: 0.1 },
      false,
    )
    const orders = [plan(110, 1), plan(111, 1), plan(105, 2)].map((other) =>
      Math.sign(comparePlans(objective, 100, other, plan(100, 2))),
    )
    expect(orders).toEqual([-1, 1, 1])
  })

  it('counts as moved the fewest jobs, and no new one', () => {
    const shop = shopOf(['A', 'B', 'C', 'D', 'N'].map((id) => job(id)))
    const inTurn = (...ids: string[]) =>
      planOf(...ids.map((id, at): [string, string, number, number] => [id, 'M1', at, at + 1]))
    const plan = [...inTurn('C', 'N', 'A', 'B'), ...planOf(['D', 'M2', 0, 1])]
    expect([...movedJobs(shop, plan, inTurn('A', 'B', 'C', 'D'))]).toEqual(['C', 'D'])
  })
})
