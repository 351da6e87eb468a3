import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { resolveLimits } from '@shared/runs/limits'
import type { FromWorker, ToWorker, WorkerListener } from '@shared/runs/protocol'
import type { RunProgress, RunRequest } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { parseSettings, type SettingsInput } from '@shared/solvers/settings'

const instance: Instance = {
  periodLength: 10,
  horizon: 1,
  machines: [{ id: 'M1' }],
  jobs: [{ id: 'J1', weight: 1, release: 0, due: 0, times: [5] }],
}
/** Its cost is `start + 5`. */
const planAt = (start: number) => [
  { job: 'J1', machine: 'M1', period: Math.floor(start / 10) + 1, start, end: start + 5 },
]

/** A runner whose workers do only what the test tells them to. */
function scripted() {
  const workers: (WorkerListener & { inbox: ToWorker[]; killed: boolean })[] = []
  const runner = createRunner((listener) => {
    const worker = { ...listener, inbox: [] as ToWorker[], killed: false }
    workers.push(worker)
    return { send: (message) => worker.inbox.push(message), kill: () => (worker.killed = true) }
  }, 2)
  const progress: RunProgress[] = []
  const solve = (settings: SettingsInput = {}, more: Partial<RunRequest> = {}) =>
    runner.solve(
      { instance, settings: { objective: ['weighted-tardiness'], ...settings }, ...more },
      (update) => progress.push(update),
    )
  const say = (worker: number, ...messages: FromWorker[]) => messages.forEach(workers[worker].message)
  return { runner, workers, progress, solve, say }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe('a run', () => {
  test('keeps the cheapest plan, passes it on, and flags jobs after the horizon', async () => {
    const { solve, say, workers } = scripted()
    const run = solve()
    say(0, { type: 'plan', plan: planAt(12) }, { type: 'plan', plan: planAt(15) })
    expect(workers[1].inbox.at(-1)).toMatchObject({ type: 'incumbent', incumbent: { cost: 17 } })
    say(1, { type: 'plan', plan: planAt(14) }, { type: 'finished' })
    say(0, { type: 'finished' })
    expect((await run.outcome).result).toMatchObject({
      status: 'feasible',
      totalWeightedTardiness: 17,
      lowerBound: null,
      plan: [{ start: 12, afterHorizon: true }],
    })
  })

  test('sends a plan with its progress only when it is new', () => {
    const { solve, say, progress } = scripted()
    solve()
    say(0, { type: 'plan', plan: planAt(3) })
    vi.advanceTimersByTime(200)
    expect(progress.map(({ plan, cost }) => [plan, cost])).toEqual([
      [planAt(3), 8],
      [undefined, 8],
    ])
  })

  test('answers Stop within half a second, even if its workers do not', async () => {
    const { solve, say, workers } = scripted()
    const run = solve()
    say(0, { type: 'plan', plan: planAt(3) })
    run.stop()
    vi.advanceTimersByTime(499)
    expect(await run.outcome).toMatchObject({ ending: 'stopped', result: { totalWeightedTardiness: 8 } })
    expect(workers.map(({ killed }) => killed)).toEqual([true, true])
  })

  test('waits past its time limit for a first plan', async () => {
    const { solve, say } = scripted()
    const run = solve({ timeLimit: 1 })
    vi.advanceTimersByTime(5000)
    say(0, { type: 'plan', plan: planAt(3) })
    vi.advanceTimersByTime(500)
    expect(await run.outcome).toMatchObject({ ending: 'finished', result: { plan: planAt(3) } })
  })

  test('ends by itself when the bound meets the cost', async () => {
    const { solve, say } = scripted()
    const run = solve({ bound: true })
    say(0, { type: 'plan', plan: planAt(0) })
    say(1, { type: 'bound', value: 5 })
    vi.advanceTimersByTime(499)
    expect((await run.outcome).result).toMatchObject({ status: 'optimal', lowerBound: 5 })
  })

  test('does not wait for a bound that is still at work when the search reaches its limit', async () => {
    const { solve, say, workers } = scripted()
    const run = solve({ bound: true, generations: 5 })
    say(1, { type: 'bound', value: 4 })
    say(0, { type: 'plan', plan: planAt(3) }, { type: 'finished' })
    expect((await run.outcome).result).toMatchObject({ lowerBound: 4 })
    expect(workers[1].killed).toBe(true)
  })

  test('with no limit, gives the bound two seconds, however soon the search converges', async () => {
    const { solve, say } = scripted()
    const run = solve({ bound: true })
    say(0, { type: 'plan', plan: planAt(3) }, { type: 'converged' }, { type: 'finished' })
    vi.advanceTimersByTime(1900)
    say(1, { type: 'bound', value: 4 })
    vi.advanceTimersByTime(100)
    expect(await run.outcome).toMatchObject({ reason: 'converged', result: { lowerBound: 4, seconds: 2 } })
  })

  test('with a generation limit, ends on a proof only once the first island has the plan', () => {
    const { solve, say, workers } = scripted()
    solve({ bound: true, generations: 1000, workers: 3 })
    say(1, { type: 'plan', plan: planAt(0) })
    say(2, { type: 'bound', value: 5 })
    expect(workers[0].inbox).not.toContainEqual({ type: 'stop' })
    say(0, { type: 'plan', plan: planAt(0) })
    expect(workers[0].inbox).toContainEqual({ type: 'stop' })
  })

  test.each<[string, (worker: WorkerListener) => void]>([
    ['exit code 9', (worker) => worker.exit('exit code 9')],
    ['out of memory', (worker) => worker.message({ type: 'failed', message: 'out of memory' })],
    ['J1 is not planned', (worker) => worker.message({ type: 'plan', plan: [] })],
    ['lower bound is above', (worker) => worker.message({ type: 'bound', value: 9 })],
  ])('survives a fault (%s) with its best plan, and the next run works', async (reason, fail) => {
    const { solve, say, workers } = scripted()
    const run = solve()
    say(0, { type: 'plan', plan: planAt(3) })
    fail(workers[1])
    vi.advanceTimersByTime(499)
    expect(await run.outcome).toMatchObject({
      ending: 'crashed',
      error: expect.stringContaining(reason),
      result: { totalWeightedTardiness: 8, status: 'feasible' },
    })
    const next = solve({ workers: 1 })
    say(2, { type: 'plan', plan: planAt(1) }, { type: 'finished' })
    expect(await next.outcome).toMatchObject({ ending: 'finished', error: null })
  })

  test('hands islands each other’s plans only when all have offered or finished', () => {
    const { solve, say, workers } = scripted()
    solve({ generations: 100, workers: 3 })
    say(2, { type: 'emigrant', plan: planAt(2) })
    say(0, { type: 'emigrant', plan: planAt(4) })
    expect(workers[2].inbox.map(({ type }) => type)).not.toContain('migrants')
    say(1, { type: 'plan', plan: planAt(1) }, { type: 'finished' })
    expect(workers[2].inbox.at(-1)).toEqual({ type: 'migrants', plans: [planAt(4), planAt(1)] })
  })

  test('is refused, with the reason, before any worker starts', async () => {
    const { solve, workers } = scripted()
    const outcome = await solve({ timeLimit: -1 }).outcome
    expect(outcome).toMatchObject({
      ending: 'refused',
      error: expect.stringContaining('timeLimit'),
      result: null,
    })
    expect(workers).toEqual([])
  })
})

describe('an objective', () => {
  /** Weighted tardiness is `2a + b`, and finish the greater of the two. */
  const pair: Instance = {
    machines: [{ id: 'M1' }, { id: 'M2' }],
    jobs: [
      { id: 'A', weight: 2, release: 0, due: 0, times: [10, null] },
      { id: 'B', weight: 1, release: 0, due: 0, times: [null, 10] },
    ],
  }
  const endingAt = (a: number, b: number): FromWorker => ({
    type: 'plan',
    plan: [
      { job: 'A', machine: 'M1', period: null, start: a - 10, end: a },
      { job: 'B', machine: 'M2', period: null, start: b - 10, end: b },
    ],
  })
  const objective = ['weighted-tardiness', 'finish']
  const FINISHED: FromWorker = { type: 'finished' }

  test('keeps a plan that wins only once the tolerance’s ceiling has fallen', async () => {
    const { solve, say } = scripted()
    const run = solve({ objective, tolerance: 0.1, workers: 1 }, { instance: pair })
    say(0, endingAt(36, 36), endingAt(30, 40), endingAt(20, 52), FINISHED)
    expect((await run.outcome).result.measures).toMatchObject({ weightedTardiness: 100, finish: 40 })
  })

  test('is not optimal where the tolerance has been spent', async () => {
    const { solve, say } = scripted()
    const run = solve({ objective, tolerance: 0.1, bound: true }, { instance: pair })
    say(1, { type: 'bound', value: 100 }, FINISHED)
    say(0, endingAt(30, 40), endingAt(36, 36), FINISHED)
    expect((await run.outcome).result).toMatchObject({
      status: 'feasible',
      totalWeightedTardiness: 108,
      lowerBound: 100,
    })
  })

  test('goes on to the ties after a proof, and tells the search so', async () => {
    const { solve, say, workers } = scripted()
    const run = solve({ objective, bound: true }, { instance: pair })
    say(0, endingAt(30, 40))
    say(1, { type: 'bound', value: 100 }, FINISHED)
    expect(workers[0].inbox.at(-1)).toMatchObject({ incumbent: { isProven: true, least: 100 } })
    say(0, endingAt(33, 34), FINISHED)
    expect(await run.outcome).toMatchObject({
      reason: 'proven',
      result: { status: 'optimal', measures: { finish: 34 } },
    })
  })

  test('hands solvers the open work, and adds what is settled to their plans and bounds', async () => {
    const { solve, say, workers } = scripted()
    const done = {
      id: 'J0',
      weight: 3,
      release: 0,
      due: 0,
      times: [5],
      progress: { machine: 'M1', start: 0, end: 4 },
    }
    const run = solve({ workers: 1 }, { instance: { ...instance, now: 10, jobs: [done, ...instance.jobs] } })
    expect(workers[0].inbox[0].task).toMatchObject({ instance: { rest: { jobs: [{ id: 'J1' }] } } })
    say(0, { type: 'plan', plan: planAt(11) }, { type: 'bound', value: 15 }, FINISHED)
    expect((await run.outcome).result).toMatchObject({
      totalWeightedTardiness: 28,
      lowerBound: 27,
      plan: [{ job: 'J0' }, { job: 'J1' }],
    })
  })

  test('needs no worker where every job has progress', async () => {
    const { solve, workers } = scripted()
    const jobs = [{ ...instance.jobs[0], progress: { machine: 'M1', start: 0, remaining: 2 } }]
    const { result } = await solve({}, { instance: { ...instance, now: 4, jobs } }).outcome
    expect(result).toMatchObject({ status: 'optimal', totalWeightedTardiness: 6, lowerBound: 6 })
    expect(workers).toEqual([])
  })
})

describe('the reason for ending', () => {
  test.each([
    [100, false],
    [900, true],
  ])('is the time, with a last gain after %d ms of 1,000', async (gainAt, wasImproving) => {
    const { solve, say } = scripted()
    const run = solve({ timeLimit: 1 })
    say(0, { type: 'plan', plan: planAt(3) })
    vi.advanceTimersByTime(gainAt)
    say(1, { type: 'plan', plan: planAt(2) })
    vi.advanceTimersByTime(2000)
    expect(await run.outcome).toMatchObject({ reason: 'time', wasImproving })
  })

  test('is convergence where the search says so', async () => {
    const { solve, say } = scripted()
    const run = solve({ workers: 1, stall: 500 })
    say(0, { type: 'plan', plan: planAt(3) }, { type: 'converged' }, { type: 'finished' })
    expect(await run.outcome).toMatchObject({ reason: 'converged', wasImproving: false })
  })
})

describe('workers', () => {
  test('rehearse once when warmed up, and then take the run', () => {
    const { runner, solve, workers } = scripted()
    runner.warmUp({ isTied: false })
    runner.warmUp({ isTied: false })
    solve()
    expect(workers.map(({ inbox }) => inbox.map(({ type }) => type))).toEqual(
      Array(2).fill(['rehearse', 'start']),
    )
  })

  test('that are slow to start take nothing from the time limit', () => {
    const { solve, say, workers } = scripted()
    solve({ timeLimit: 2, workers: 1 })
    vi.advanceTimersByTime(1600)
    say(0, { type: 'ready', at: Date.now() }, { type: 'plan', plan: planAt(3) })
    vi.advanceTimersByTime(1900)
    expect(workers[0].inbox).not.toContainEqual({ type: 'stop' })
    vi.advanceTimersByTime(100)
    expect(workers[0].inbox).toContainEqual({ type: 'stop' })
  })

  test('serve the next run, and end when long idle', () => {
    const { solve, say, workers } = scripted()
    for (let run = 0; run < 2; run++) {
      solve({ workers: 1 })
      say(0, { type: 'plan', plan: planAt(1) }, { type: 'finished' })
    }
    expect(workers).toMatchObject([{ killed: false }])
    vi.advanceTimersByTime(3_600_000)
    expect(workers).toMatchObject([{ killed: true }])
  })

  test('end when the runner closes', () => {
    const { solve, workers, runner } = scripted()
    solve()
    runner.close()
    expect(workers).toMatchObject([{ killed: true }, { killed: true }])
  })

  test('stop early enough to wrap up a large shop, and still get a share of the limit', () => {
    const limitFor = (jobs: number, machines: number, timeLimit: number) => {
      const shop = {
        jobs: Array(jobs).fill(instance.jobs[0]),
        machines: Array(machines).fill(instance.machines[0]),
      }
      return resolveLimits(parseSettings({ timeLimit }), shop, 2).timeLimit!
    }
    expect(limitFor(100, 5, 2)).toBeCloseTo(2, 2)
    expect(limitFor(20_000, 200, 2)).toBeLessThan(limitFor(20_000, 2, 2) - 0.1)
    expect(limitFor(20_000, 200, 0.3)).toBeCloseTo(0.1)
  })

  test('leave a core free where there are more than two', () => {
    const workersOn = (cores: number) => resolveLimits(parseSettings({}), instance, cores).workers
    expect([1, 2, 3, 8].map(workersOn)).toEqual([1, 2, 2, 7])
  })
})
