import { beforeEach, describe, expect, it, vi } from 'vitest'
import { changeJob, changeMachine } from '@shared/project/edits'
import { createProject } from '@shared/project/project'
import { useProjectStore, useRunStore } from '../../../src/renderer/stores'
import { world } from './fake-host'
import { BEST, POOR, relaunch, resultOf, SHOP, withFirstJob } from './shop'

vi.mock('../../../src/renderer/host', () => import('./fake-host'))

let project: ReturnType<typeof useProjectStore>
let run: ReturnType<typeof useRunStore>

beforeEach(() => {
  relaunch()
  project = useProjectStore()
  run = useRunStore()
  project.open(createProject('Shop', SHOP))
})

async function solve(outcome: object, options = {}) {
  const solving = run.solve(options)
  world.runs.at(-1)!.end(outcome)
  return solving
}

describe('edits', () => {
  it('of an id leave the plan whole, and can be undone', async () => {
    await solve({ result: resultOf(BEST) })
    project.editRenaming('Job', changeJob(SHOP, 'A', { id: 'Z' }), { kind: 'job', from: 'A', to: 'Z' })
    const renaming = { kind: 'machine', from: 'M1', to: 'Saw' } as const
    project.editRenaming('Machine', changeMachine(project.instance!, 'M1', { id: 'Saw' }), renaming)
    expect(project.plan!.map(({ job, machine }) => `${job} ${machine}`)).toEqual(['B Saw', 'Z Saw'])
    expect(project.evaluation).toMatchObject({ faults: [], cost: 10 })
    expect(project.planInstance).toMatchObject({
      machines: [{ id: 'Saw' }],
      jobs: [{ id: 'Z' }, { id: 'B' }],
    })
    project.undo()
    project.undo()
    expect([project.plan, project.planState]).toEqual([BEST, 'current'])
  })

  it('leave the last good state when they are refused', async () => {
    await solve({ result: resultOf(BEST) })
    const before = project.content
    const jobs = SHOP.jobs.map((job) => ({ ...job, pin: { machine: 'M1', start: 0 } }))
    expect(() => project.edit('Pin', { ...SHOP, jobs })).toThrow('The pins of jobs A and B overlap')
    expect(project.content).toBe(before)
    expect(project.undoLabel).toBe('Solve')
  })

  it.each([
    [{ after: [{ job: 'A' }] }, 'in a circle: A → A'],
    [{ tools: ['T9'] }, 'Job A: it needs the unknown tool T9'],
    [{ pin: { machine: 'M9', start: 0 } }, 'pinned to the unknown machine M9'],
  ])('keep the plan when a job is given %j', async (changes, message) => {
    await solve({ result: resultOf(BEST) })
    expect(() => project.edit('Edit', withFirstJob(changes))).toThrow(message)
    expect([project.plan, project.planState]).toEqual([BEST, 'current'])
  })

  it('tell an outdated plan from a broken one, and undo makes it current again', async () => {
    await solve({ result: resultOf(BEST) })
    project.edit('Due', withFirstJob({ due: 5 }))
    expect([project.planState, project.evaluation?.cost]).toEqual(['outdated', 15])
    project.edit('Time', withFirstJob({ times: [20] }))
    expect([project.planState, project.planInstance]).toEqual(['broken', SHOP])
    project.undo()
    project.undo()
    expect(project.planState).toBe('current')
    project.redo()
    expect(project.instance?.jobs[0].due).toBe(5)
  })

  it('never let a bound speak for other data, even after an undo and another edit', async () => {
    project.edit('Due', withFirstJob({ due: 0 }))
    await solve({ result: resultOf(BEST, 20), atchCost: 40 })
    expect([project.lowerBound, project.atchCost]).toEqual([20, 40])
    project.undo()
    project.undo()
    project.edit('Due', withFirstJob({ due: 100 }))
    expect([project.lowerBound, project.atchCost, project.redoLabel]).toEqual([null, null, null])
  })

  it('part a plan from its run once it is adjusted by hand', async () => {
    await solve({ result: resultOf(BEST) })
    project.setPlan('Move', POOR)
    expect(project.currentRun).toBeNull()
    project.adoptRun(project.runs[0])
    expect(project.currentRun?.id).toBe(1)
  })
})

describe('a run', () => {
  it('shows its best plan live, and is kept with its settings', async () => {
    run.configure({ seed: 7 })
    const solving = run.solve()
    world.runs[0].report({ plan: POOR, cost: 30 })
    world.runs[0].report({ cost: 30 })
    expect([run.isRunning, run.livePlan, project.plan]).toEqual([true, POOR, null])
    expect(await run.solve()).toBeNull()
    world.runs[0].end({ ending: 'crashed', error: 'A worker crashed.', result: resultOf(POOR) })
    await solving
    expect(project.runs).toMatchObject([
      {
        id: 1,
        result: { totalWeightedTardiness: 30 },
        ending: 'crashed',
        settings: { seed: 7, bound: true },
      },
    ])
    expect([run.isRunning, project.plan]).toEqual([false, POOR])
  })

  it('continues from the current plan, with a method that can and a new seed', async () => {
    run.configure({ method: 'atch' })
    await solve({ result: resultOf(POOR) })
    void run.resume()
    expect(world.runs[1].request).toMatchObject({ startPlan: POOR, settings: { method: 'memetic', seed: 2 } })
  })

  it("plans for the project's aim, and lets no bound speak for another", async () => {
    await solve({ result: resultOf(BEST, 10), atchCost: 10 })
    project.setAim({ first: 'finish', tolerance: 0.1 })
    expect([project.lowerBound, project.atchCost, project.planState]).toEqual([null, null, 'current'])
    void run.solve()
    expect(world.runs[1].request.settings).toMatchObject({
      objective: ['finish', 'weighted-tardiness', 'changeover-time'],
      tolerance: 0.1,
    })
  })

  it('updates a plan calmly, and remembers the plan before', async () => {
    await solve({ result: resultOf(POOR) })
    project.setAim({ calmTolerance: 0.2 })
    const updating = run.update()
    expect(world.runs[1].request).toMatchObject({
      earlierPlan: POOR,
      settings: {
        objective: ['weighted-tardiness', 'moved-jobs', 'changeover-time', 'finish'],
        tolerance: 0.2,
      },
    })
    world.runs[1].end({ result: resultOf(BEST) })
    await updating
    expect([project.previous?.plan, project.plan]).toEqual([POOR, BEST])
  })

  it('gives a plan that is marked when the data was edited meanwhile', async () => {
    const solving = run.solve()
    project.edit('Time', withFirstJob({ times: [20] }))
    world.runs[0].end({ result: resultOf(BEST, 10) })
    await solving
    expect([project.planState, project.lowerBound]).toEqual(['broken', null])
    expect(project.instance?.jobs[0].times).toEqual([20])
  })

  it('is stopped by another project, and never lands in it', async () => {
    const solving = run.solve()
    project.open(createProject('Other', SHOP))
    expect(world.runs[0].stop).toHaveBeenCalled()
    world.runs[0].report({ plan: BEST, cost: 10 })
    world.runs[0].end({ result: resultOf(BEST) })
    expect([await solving, project.runs, run.livePlan]).toEqual([null, [], null])
  })

  it("commits a replan's data and plan as one step, or neither", async () => {
    const instance = withFirstJob({ due: 0 })
    await solve({ ending: 'refused', error: 'No.' }, { instance })
    expect([project.instance, project.undoLabel]).toEqual([SHOP, null])
    await solve({ result: resultOf(BEST) }, { instance })
    expect([project.instance, project.planState]).toEqual([instance, 'current'])
    project.undo()
    expect([project.instance, project.plan]).toEqual([SHOP, null])
  })
})
