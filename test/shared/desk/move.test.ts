import { applyMove, movePricer, placeAt, type Move } from '@shared/desk/move'
import { withPin } from '@shared/desk/pin'
import { scheduleOf, withRows, type Schedule } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import { usesSteps, usesTools } from '@shared/model/features'
import { parseInstance } from '@shared/model/instance-json'
import { validateInstance } from '@shared/model/validate'
import { Random } from '@shared/solvers/random'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { forPlans, given, job, machines, planned, planOf } from './support'

const move = (schedule: Schedule, id: string, machineIndex: number, position: number) =>
  movePricer(schedule)(schedule.jobs.get(id)!, { machineIndex, position })

test('any run of moves keeps every rule and costs what it said, and only steps and tools reach other machines', () => {
  let moves = 0
  forPlans(300, { maxJobs: 16, maxMachines: 4 }, (schedule, random) => {
    const { instance } = schedule
    const hasPins = instance.jobs.some(({ pin }) => pin)
    for (let step = 0; step < 8; step++) {
      const entry = random.pick([...schedule.jobs.values()])
      const machineIndex = random.below(schedule.sequences.length)
      const place = placeAt(schedule, entry, machineIndex, random.fraction() * 1.2 * schedule.finish)
      const outcome = movePricer(schedule)(entry, place)
      if ('refusal' in outcome) {
        expect(outcome.refusal).toMatch(
          hasPins ? /cannot run|started|er step|pinned/ : /cannot run|started|earlier step/,
        )
        continue
      }
      const next = scheduleOf(instance, applyMove(schedule.plan, outcome))
      const [before, after] = [schedule, next].map(({ plan }) => evaluatePlan(instance, plan))
      expect(after.faults).toEqual([])
      expect(after.cost - before.cost).toBeCloseTo(outcome.costChange)
      expect(after.lateJobs - before.lateJobs).toBe(outcome.lateChange)
      const rowsOf = ({ jobs }: Schedule) =>
        [...jobs.values()]
          .map(({ row, cost }) => [row.job, row.end, cost])
          .sort()
          .join()
      expect(rowsOf(withRows(schedule, outcome.retimed))).toBe(rowsOf(next))
      const landed = next.jobs.get(entry.job.id)!
      expect(landed).toMatchObject({ machineIndex, row: outcome.row })
      if (!hasPins && !usesSteps(instance) && entry.job.times[machineIndex])
        expect(landed.position).toBe(place.position)
      const reached = outcome.retimed.map(({ job }) => schedule.jobs.get(job)!.machineIndex)
      if (!usesSteps(instance) && !usesTools(instance)) {
        expect(reached.filter((each) => each !== entry.machineIndex && each !== machineIndex)).toEqual([])
      }
      schedule = next
      moves++
    }
  })
  expect(moves).toBeGreaterThan(1000)
})

test('any jobs can be pinned where the plan has them', () => {
  forPlans(100, { maxJobs: 14, pins: false, progress: false }, ({ instance, plan }, random) => {
    for (const row of random.shuffle([...plan])) {
      instance = validateInstance(
        withPin({ instance, plan }, row, random.pick(['machine', 'start'] as const)),
      )
    }
    expect(evaluatePlan(instance, plan).faults).toEqual([])
  })
})

test('every job of a plant with changeovers can be pinned, one by one', () => {
  let instance = parseInstance(JSON.parse(readFileSync('test/fixtures/instances/plant.json', 'utf8')))
  const { plan } = planned(instance)
  for (const row of new Random(1).shuffle([...plan])) {
    instance = validateInstance(withPin({ instance, plan }, row, 'start'))
  }
  expect(instance.jobs.filter(({ pin }) => pin?.start === undefined)).toEqual([])
  expect(evaluatePlan(instance, plan).faults).toEqual([])
})

describe('with steps and a tool', () => {
  const schedule = given(
    {
      machines: machines(3),
      tools: [{ id: 'Mould' }],
      jobs: [
        job('A/10', [10, null, null], { tools: ['Mould'] }),
        job('A/20', [10, 10, null], { after: [{ job: 'A/10', wait: 5 }] }),
        job('B', [30, null, null]),
        job('C', [null, 10, null]),
        job('D', [null, null, 20], { tools: ['Mould'], release: 35 }),
      ],
    },
    ['A/10', 'M1', 0, 10],
    ['B', 'M1', 10, 40],
    ['A/20', 'M2', 15, 25],
    ['C', 'M2', 25, 35],
    ['D', 'M3', 35, 55],
  )

  test('the later step and the next user of the tool follow along, and no machine idles for them', () => {
    expect((move(schedule, 'A/10', 0, 1) as Move).retimed).toEqual(
      planOf(
        ['B', 'M1', 0, 30],
        ['A/10', 'M1', 30, 40],
        ['C', 'M2', 0, 10],
        ['A/20', 'M2', 45, 55],
        ['D', 'M3', 40, 60],
      ),
    )
  })

  test('a step cannot go before the one that it follows', () => {
    expect(move(schedule, 'A/20', 0, 0)).toEqual({
      refusal: 'Job A/20 cannot go before its earlier step A/10.',
    })
  })

  test('nor can it push a later step that is pinned', () => {
    const pinned = scheduleOf(withPin(schedule, schedule.jobs.get('A/20')!.row, 'start'), schedule.plan)
    expect(move(pinned, 'A/10', 0, 1)).toEqual({
      refusal:
        'A pinned start could not be kept. Job A/20 on M2 starts before job A/10, which it follows, has ended.',
    })
  })
})

test('a job takes the AGV slot of the one that it displaces', () => {
  const instance = {
    periodLength: 100,
    loadMax: 1,
    machines: machines(1),
    jobs: [job('A', [10]), job('B', [10], { due: 10 })],
  }
  expect(move(given(instance, ['A', 'M1', 0, 10, 1], ['B', 'M1', 100, 110, 2]), 'B', 0, 0)).toMatchObject({
    retimed: planOf(['B', 'M1', 0, 10, 1], ['A', 'M1', 100, 110, 2]),
    costChange: -100,
    lateChange: -1,
  })
})

describe('around pins', () => {
  const instance = {
    now: 5,
    machines: [{ id: 'M1', downtime: [{ from: 60, to: 70 }] }, { id: 'M2' }],
    changeovers: [{ from: 'red', to: 'white', minutes: 15 }],
    jobs: [
      job('started', [10, 10], { progress: { machine: 'M1', start: 0, remaining: 5 } }),
      job('free', [25, null]),
      job('fixed', [10, 10], { family: 'white', pin: { machine: 'M1', start: 40 } }),
      job('short', [10, 10]),
      job('red', [5, 5], { family: 'red' }),
      job('held', [5, 5], { pin: { machine: 'M2' } }),
    ],
  }
  const schedule = given(
    instance,
    ['started', 'M1', 0, 10],
    ['free', 'M1', 10, 35],
    ['fixed', 'M1', 40, 50],
    ['short', 'M2', 5, 15],
    ['red', 'M2', 15, 20],
    ['held', 'M2', 20, 25],
  )

  test('a job that is pushed out goes past the pin, and past downtime', () => {
    expect((move(schedule, 'short', 0, 1) as Move).retimed.slice(0, 2)).toEqual(
      planOf(['short', 'M1', 10, 20], ['free', 'M1', 70, 95]),
    )
  })

  test.each([
    ['started', 1, 0, 'Job started has already started.'],
    ['fixed', 1, 0, 'Job fixed is pinned to its start. Unpin it to move it.'],
    ['free', 1, 0, 'M2 cannot run job free.'],
    ['held', 0, 3, 'Job held is pinned to M2.'],
    ['short', 0, 0, 'Job started has already started; nothing can go before it.'],
    ['short', 0, 2, 'Job short does not fit before pinned job fixed.'],
    ['red', 0, 2, 'Job red does not fit before pinned job fixed.'],
  ])('refuses %s on machine %i at %i', (id, machineIndex, position, refusal) => {
    expect(move(schedule, id, machineIndex, position)).toEqual({ refusal })
  })
})
