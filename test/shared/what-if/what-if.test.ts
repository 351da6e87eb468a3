import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { withCalendar } from '@shared/model/clock-time'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { parseWallClock } from '@shared/model/wall-clock'
import { settleEdit } from '@shared/project/settle-edit'
import type { RunOutcome, Solve } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { atchPlan } from '@shared/solvers/atch/atch'
import { changesFor, questionsFor, suggestedQuestion, type Question } from '@shared/what-if/questions'
import { runTradeOff, type Curve } from '@shared/what-if/trade-off'
import { applyChange, describeChange } from '@shared/what-if/variants'
import { runWhatIf, takeVariant, type Variant } from '@shared/what-if/what-if'
import { spawnInProcess } from '../../support/in-process'
import { instanceArbitrary } from '../../support/instances'

/** Each job that misses the first trip is 10 minutes late, and 60 more for each further trip. */
const SHOP: Instance = {
  periodLength: 60,
  loadMax: 2,
  horizon: 4,
  machines: [{ id: 'Drill', initialFamily: 'A', downtime: [{ from: 500, to: 600 }] }, { id: 'Laser' }],
  changeovers: [{ from: 'A', to: 'B', minutes: 5, machine: 'Drill' }],
  jobs: [
    { id: 'J1', weight: 1, release: 0, due: 60, times: [10, null] },
    { id: 'J2', weight: 1, release: 0, due: 60, times: [10, 10] },
    { id: 'J3', weight: 1, release: 0, due: 60, times: [10, 10] },
  ],
}

async function answer(solve: Solve, instance: Instance, question: Question, startPlan?) {
  let variants: Variant[] = []
  const whatIf = {
    instance,
    startPlan,
    objective: ['weighted-tardiness'],
    changes: changesFor(instance, question),
    seconds: 0.1,
    seed: 1,
  }
  await runWhatIf(solve, whatIf, 2, (latest) => (variants = latest)).finished
  return variants
}

/** A weak solver, which ignores the plan that it is given. */
const dispatch: Solve = ({ instance }) => {
  const { plan } = atchPlan(instance)
  const result = { plan, measures: evaluatePlan(instance, plan).measures }
  return { stop() {}, outcome: Promise.resolve({ ending: 'finished', error: null, result } as RunOutcome) }
}

function realSolve() {
  const runner = createRunner(spawnInProcess, 2)
  onTestFinished(runner.close)
  return runner.solve
}

/** Every answer is a valid plan of the data that applying it gives, at the cost that was shown. */
function expectAppliable(instance: Instance, variants: Variant[]) {
  for (const { change, answer, problems } of variants) {
    if (!answer) expect(problems).not.toHaveLength(0)
    else if (change.kind !== 'none') {
      const taken = takeVariant(instance, change, answer)
      expect(evaluatePlan(settleEdit(taken.instance, taken.plan), taken.plan)).toMatchObject({
        faults: [],
        cost: expect.closeTo(answer.measures.weightedTardiness, 4),
      })
    }
  }
}

const costsOf = (variants: Variant[]) =>
  variants.flatMap(({ answer }) => answer?.measures.weightedTardiness ?? [])

describe('a question', () => {
  it('is offered only where the shop has what it asks about', () => {
    const plain = { machines: [{ id: 'M1' }], jobs: [{ id: 'J1', weight: 1, release: 0, times: [1] }] }
    expect(questionsFor(plain)).toEqual(['add-machine'])
    expect(questionsFor(SHOP)).toEqual([
      'loadMax',
      'periodLength',
      'add-machine',
      'remove-machine',
      'changeover-time',
      'late-jobs',
    ])
  })

  it('puts the shop as it is in its place among the values', () => {
    const names = (instance: Instance, question: Question) =>
      changesFor(instance, question).map(describeChange)
    const capacities: Question = { kind: 'loadMax', from: 1, to: 3, step: 2 }
    expect(names(SHOP, capacities)).toEqual(['AGV carries 1 job', 'No change', 'AGV carries 3 jobs'])
    expect(names({ ...SHOP, loadMax: undefined }, capacities).at(-1)).toBe('No change')
    expect(names(SHOP, { kind: 'periodLength', from: 0.1, to: 0.3, step: 0.1 })).toContain(
      'AGV every 0.3 min',
    )
  })

  it.each([
    [{ from: 0, to: 3, step: 1 }, 'above 0'],
    [{ from: 3, to: 1, step: 1 }, 'not be below the first'],
    [{ from: 1, to: 3, step: 0.5 }, 'whole numbers'],
    [{ from: 1, to: 1000, step: 1 }, '1,000 variants; the limit is 50'],
  ])('refuses the capacities %j', (range, message) => {
    expect(() => changesFor(SHOP, { kind: 'loadMax', ...range })).toThrow(message)
  })
})

describe('a change', () => {
  it('gives a new machine the times and changeovers of its model, but not its downtime', () => {
    const change = { kind: 'add-machine', machine: 'Drill' } as const
    const { machines, jobs, changeovers } = applyChange(applyChange(SHOP, change), change)
    expect(machines.slice(2)).toEqual(['Drill (2)', 'Drill (3)'].map((id) => ({ id, initialFamily: 'A' })))
    expect(jobs[0].times).toEqual([10, null, 10, 10])
    expect(changeovers).toContainEqual({ from: 'A', to: 'B', minutes: 5, machine: 'Drill (2)' })
  })

  it("keeps the horizon's length and a pinned start under another period length", () => {
    const jobs = [{ ...SHOP.jobs[0], pin: { machine: 'Drill', start: 70, period: 2 } }]
    const changed = applyChange({ ...SHOP, jobs }, { kind: 'periodLength', value: 30 })
    expect(changed.horizon).toBe(8)
    expect(changed.jobs[0].pin).toEqual({ machine: 'Drill', start: 70 })
  })

  it('names the pins that keep a machine in the shop', () => {
    const jobs = [{ ...SHOP.jobs[1], pin: { machine: 'Laser' } }]
    expect(() => applyChange({ ...SHOP, jobs }, { kind: 'remove-machine', machine: 'Laser' })).toThrow(
      'pinned to it: J2',
    )
  })
})

describe('the answers', () => {
  it('price each variant, and say why one has no plan', async () => {
    const runner = createRunner(spawnInProcess, 2)
    onTestFinished(runner.close)
    const sweep = await answer(runner.solve, SHOP, { kind: 'loadMax', from: 1, to: 3, step: 1 })
    expect(sweep.map((variant) => variant.answer?.measures.weightedTardiness)).toEqual([80, 10, 0])
    expect(await answer(runner.solve, SHOP, { kind: 'remove-machine' })).toMatchObject([
      { answer: { measures: { weightedTardiness: 10 } } },
      { problems: ['No other machine can run J1.'], fraction: 1 },
      { answer: { measures: { weightedTardiness: 10, lateJobs: 1 } } },
    ])
  })

  it('are valid for their variants, and never dearer with more capacity, even from a weak solver', () => {
    const shops = instanceArbitrary({ agv: true, maxJobs: 12, allRules: true })
    const kinds = fc.constantFrom<Question['kind']>(
      'loadMax',
      'periodLength',
      'add-machine',
      'remove-machine',
    )
    return fc.assert(
      fc.asyncProperty(shops, kinds, async (instance, kind) => {
        const variants = await answer(dispatch, instance, suggestedQuestion(instance, kind))
        expectAppliable(instance, variants)
        const costs = costsOf(variants)
        if (kind === 'loadMax')
          costs.slice(1).forEach((cost, at) => expect(cost).toBeLessThan(costs[at] + 1e-6))
        if (kind === 'add-machine') expect(Math.max(...costs)).toBeCloseTo(costs[0], 6)
      }),
      { seed: 1, numRuns: 40 },
    )
  })

  it('know one more of each tool that is scarce', async () => {
    const jobs = ['T1', 'T1', 'T2'].map((tool, at) => ({
      id: `J${at}`,
      weight: 1,
      release: 0,
      due: 10,
      times: [10, 10, 10],
      tools: [tool],
    }))
    const shop = {
      machines: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
      tools: [{ id: 'T1' }, { id: 'T2' }],
      jobs,
    }
    const variants = await answer(dispatch, shop, { kind: 'add-tool' })
    expect(variants.map(({ change }) => describeChange(change))).toEqual(['No change', 'One more T1'])
    expect(costsOf(variants)).toEqual([10, 0])
    expectAppliable(shop, variants)
  })
})

describe('overtime', () => {
  const overtime = (from: string, to: string): Question => ({
    kind: 'overtime',
    hours: { from: parseWallClock(from)!, to: parseWallClock(to)! },
  })
  const SATURDAY = overtime('2027-03-27 06:00', '2027-03-27 10:00')
  /** The saw has twelve hours of work, due on Monday at 07:00, and the drill's job is late whatever happens. */
  const FRIDAY: Instance = {
    calendar: {
      start: '2027-03-26 06:00',
      shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })),
    },
    machines: [{ id: 'Saw' }, { id: 'Drill' }],
    jobs: [
      { id: 'Cut', weight: 1, release: 0, due: 540, times: [720, null] },
      { id: 'Bore', weight: 1, release: 0, due: 0, times: [null, 500] },
    ],
  }

  it('prices each machine and the unchanged shop on one scale', async () => {
    const variants = await answer(realSolve(), FRIDAY, SATURDAY)
    expect(variants.map(({ change, answer }) => [describeChange(change), answer?.measures.lateJobs])).toEqual(
      [
        ['No change', 2],
        ['Overtime on Saw', 1],
        ['Overtime on Drill', 2],
        ['Overtime on all machines', 1],
      ],
    )
    expect(costsOf(variants)).toEqual([180 + 740, 740, 180 + 500, 500])
    expectAppliable(FRIDAY, variants)
  })

  it('still helps after a replan at the end of Friday', async () => {
    const jobs = [{ ...FRIDAY.jobs[0], progress: { machine: 'Saw', start: 0, remaining: 240 } }]
    const evening = { ...FRIDAY, now: 480, stated: { now: 480 }, jobs }
    const variants = await answer(dispatch, evening, SATURDAY)
    expect(costsOf(variants)).toEqual([180, 0, 180, 0])
    expectAppliable(evening, variants)
  })

  it('is suggested for the next hours of rest, and refused where it adds nothing', () => {
    expect(suggestedQuestion(FRIDAY, 'overtime')).toEqual(overtime('2027-03-26 14:00', '2027-03-26 22:00'))
    expect(() => changesFor(FRIDAY, overtime('2027-03-26 08:00', '2027-03-26 12:00'))).toThrow(
      'works in those hours',
    )
    expect(() => changesFor(FRIDAY, overtime('2027-03-25 14:00', '2027-03-25 22:00'))).toThrow(
      'Those hours are over',
    )
  })

  it('never shows as a loss, under any mix of rules and from a weak solver', () => {
    // Random shops last minutes, so the working day ends after 20 of them.
    const daily = (to: string) => [1, 2, 3, 4, 5, 6, 7].map((day) => ({ day, from: '06:00', to }))
    return fc.assert(
      fc.asyncProperty(
        instanceArbitrary({ maxJobs: 10, allRules: true, pins: false }),
        fc.boolean(),
        async (shop, hasOwn) => {
          const calendar = { start: '2027-03-26 06:00', shifts: daily('06:20') }
          const machineShifts = [{ machine: shop.machines[0].id, shifts: daily('06:25') }]
          const instance = hasOwn
            ? withCalendar({ ...shop, calendar }, { ...calendar, machineShifts })
            : { ...shop, calendar }
          const question = suggestedQuestion(instance, 'overtime')
          question.hours.to = question.hours.from + 13
          const variants = await answer(dispatch, instance, question)
          const costs = costsOf(variants)
          expect(costs).toHaveLength(variants.length)
          expect(Math.max(...costs)).toBeCloseTo(costs[0], 6)
          expect(Math.min(...costs)).toBeCloseTo(costs.at(-1)!, 6)
          expectAppliable(instance, variants)
        },
      ),
      { seed: 1, numRuns: 60 },
    )
  })
})

it('draws the trade-off from the least delay to the fewest changeovers, with no plan that another beats', async () => {
  const families = ['A', 'B', 'A', 'B', 'A', 'B']
  const instance: Instance = {
    machines: [{ id: 'M1' }],
    changeovers: [
      { from: 'A', to: 'B', minutes: 2 },
      { from: 'B', to: 'A', minutes: 2 },
    ],
    jobs: families.map((family, at) => ({
      id: `J${at}`,
      weight: 1,
      release: 0,
      due: 12 * at + 10,
      family,
      times: [10],
    })),
  }
  let curve!: Curve
  await runTradeOff(
    realSolve(),
    { instance, against: 'changeover-time', seconds: 0.15, seed: 1 },
    2,
    (latest) => (curve = latest),
  ).finished
  const points = curve.points.map(({ plan }) => evaluatePlan(instance, plan))
  expect(points.flatMap(({ faults }) => faults)).toEqual([])
  expect([points[0].cost, points[0].measures.changeoverTime, points.at(-1)!.measures.changeoverTime]).toEqual(
    [0, 10, 2],
  )
  expect(points.length).toBeGreaterThan(2)
  points.slice(1).forEach(({ cost, measures }, at) => {
    expect(cost).toBeGreaterThan(points[at].cost)
    expect(measures.changeoverTime).toBeLessThan(points[at].measures.changeoverTime)
  })
})
