import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { RunOutcome, Solve } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { atchPlan } from '@shared/solvers/atch/atch'
import { changesFor, suggestedQuestion, type Question } from '@shared/what-if/questions'
import { applyChange, describeChange } from '@shared/what-if/variants'
import { runWhatIf, type Variant } from '@shared/what-if/what-if'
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

async function answer(solve: Solve, instance: Instance, question: Question) {
  let variants: Variant[] = []
  const whatIf = { instance, changes: changesFor(instance, question), seconds: 0.1, seed: 1 }
  await runWhatIf(solve, whatIf, 2, (latest) => (variants = latest)).finished
  return variants
}

describe('a question', () => {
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
    expect(sweep.map((variant) => variant.answer?.cost)).toEqual([80, 10, 0])
    expect(await answer(runner.solve, SHOP, { kind: 'remove-machine' })).toMatchObject([
      { answer: { cost: 10 } },
      { problems: ['No other machine can run J1.'], fraction: 1 },
      { answer: { cost: 10, lateJobs: 1 } },
    ])
  })

  it('are valid for their variants, and never dearer with more capacity, even from a weak solver', () => {
    const dispatch: Solve = ({ instance }) => ({
      stop() {},
      outcome: Promise.resolve({
        ending: 'finished',
        error: null,
        result: atchPlan(instance),
      } as unknown as RunOutcome),
    })
    const kinds = fc.constantFrom<Question['kind']>(
      'loadMax',
      'periodLength',
      'add-machine',
      'remove-machine',
    )
    return fc.assert(
      fc.asyncProperty(instanceArbitrary({ agv: true, maxJobs: 12 }), kinds, async (instance, kind) => {
        const variants = await answer(dispatch, instance, suggestedQuestion(instance, kind))
        for (const { change, answer, problems } of variants) {
          if (answer) {
            const evaluation = evaluatePlan(applyChange(instance, change), answer.plan)
            expect(evaluation).toMatchObject({ faults: [], cost: expect.closeTo(answer.cost, 6) })
          } else expect(problems).not.toHaveLength(0)
        }
        const costs = variants.flatMap((variant) => variant.answer?.cost ?? [])
        if (kind === 'loadMax') expect(costs).toEqual([...costs].sort((a, b) => b - a))
        if (kind === 'add-machine') expect(Math.max(...costs)).toBe(costs[0])
      }),
      { seed: 1, numRuns: 120 },
    )
  })
})
