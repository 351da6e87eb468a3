import { applyMove, movePricer, placeAt, type Move } from '@shared/desk/move'
import { withPin } from '@shared/desk/pin'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import { validateInstance } from '@shared/model/validate'
import { describe, expect, test } from 'vitest'
import { forPlans, given, job, machines, planOf } from './support'

const move = (schedule: Schedule, id: string, machineIndex: number, position: number) =>
  movePricer(schedule)(schedule.jobs.get(id)!, { machineIndex, position })

test('any run of moves keeps every rule, costs what it said, and leaves the other machines alone', () => {
  let moves = 0
  forPlans(400, { maxJobs: 16, maxMachines: 4 }, (schedule, random) => {
    const { instance } = schedule
    for (let step = 0; step < 8; step++) {
      const entry = random.pick([...schedule.jobs.values()])
      const place = placeAt(
        schedule,
        entry,
        random.below(schedule.sequences.length),
        random.fraction() * 1.2 * schedule.finish,
      )
      const outcome = movePricer(schedule)(entry, place)
      if ('refusal' in outcome) {
        expect(entry.job.times[place.machineIndex] === null || instance.jobs.some(({ pin }) => pin)).toBe(
          true,
        )
        continue
      }
      const next = scheduleOf(instance, applyMove(schedule.plan, outcome))
      const [before, after] = [schedule, next].map(({ plan }) => evaluatePlan(instance, plan))
      expect(after.faults).toEqual([])
      expect(after.cost - before.cost).toBeCloseTo(outcome.costChange)
      expect(after.lateJobs - before.lateJobs).toBe(outcome.lateChange)
      expect(next.jobs.get(entry.job.id)).toMatchObject({
        machineIndex: place.machineIndex,
        row: outcome.row,
      })
      if (!instance.jobs.some(({ pin }) => pin))
        expect(next.jobs.get(entry.job.id)!.position).toBe(place.position)
      for (const { job, machineIndex, row } of schedule.jobs.values()) {
        if (machineIndex !== entry.machineIndex && machineIndex !== place.machineIndex)
          expect(next.jobs.get(job.id)!.row).toBe(row)
      }
      schedule = next
      moves++
    }
  })
  expect(moves).toBeGreaterThan(2000)
})

test('any jobs can be pinned where the plan has them', () => {
  forPlans(200, { maxJobs: 14, pins: false }, ({ instance, plan }, random) => {
    const pinned = plan.reduce(
      (data, row) => withPin(data, row, random.pick(['none', 'machine', 'start'] as const)),
      instance,
    )
    expect(evaluatePlan(validateInstance(pinned), plan).faults).toEqual([])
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
      job('started', [10, 10], { pin: { machine: 'M1', start: 0 } }),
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
    expect((move(schedule, 'short', 0, 1) as Move).retimed.slice(0, 3)).toEqual(
      planOf(['short', 'M1', 10, 20], ['fixed', 'M1', 40, 50], ['free', 'M1', 70, 95]),
    )
  })

  test.each([
    ['started', 1, 0, 'Job started has already started.'],
    ['fixed', 1, 0, 'Job fixed is pinned to its start. Unpin it to move it.'],
    ['free', 1, 0, 'M2 cannot run job free.'],
    ['held', 0, 3, 'Job held is pinned to M2.'],
    ['short', 0, 0, 'Job started has already started; nothing can go before it.'],
    ['short', 0, 2, 'Job short cannot end before pinned job fixed starts.'],
    ['red', 0, 2, 'Pinned job fixed would need a longer changeover and run into downtime of M1.'],
  ])('refuses %s on machine %i at %i', (id, machineIndex, position, refusal) => {
    expect(move(schedule, id, machineIndex, position)).toEqual({ refusal })
  })
})
