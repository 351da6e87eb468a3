import { expect, test } from 'vitest'
import { withPin } from '@shared/desk/pin'
import { planFaults } from '@shared/model/faults'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { addJob, changeJob, changeMachine, removeJob } from '@shared/project/edits'
import { createProject } from '@shared/project/project'
import { parseProject, projectToJson } from '@shared/project/project-file'
import { settleEdit } from '@shared/project/settle-edit'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Random } from '@shared/solvers/random'
import { randomInstance } from '../../support/instances'
import { randomPlan } from '../../support/shop-rules'

const SEEDS = 120

/** Each shop with a plan, after its planner has pinned a third of the starts, one at a time. */
function* pinnedShops() {
  for (let seed = 0; seed < SEEDS; seed++) {
    const options = { minJobs: 6, maxJobs: 16, changeovers: true, pins: false, allRules: seed % 3 > 0 }
    let instance = randomInstance(seed, options)
    const random = new Random(seed)
    const plan = randomPlan(instance, random)
    for (const row of plan) {
      const isWaiting = !instance.jobs.find(({ id }) => id === row.job)!.progress
      if (isWaiting && random.below(3) === 0)
        instance = settleEdit(withPin({ instance, plan }, row, 'start'), plan)
    }
    yield { seed, instance, plan }
  }
}

const faultsOfSolving = (instance: Instance) => planFaults(instance, atchPlan(instance).plan)

function reopened(instance: Instance, plan: Plan) {
  const data = { instance, revision: 1 }
  const project = { ...createProject('Shop', instance), desk: { data, planned: { plan, data } } }
  return parseProject(projectToJson(project)).desk.data.instance
}

test('pins of the shown plan stay through renaming, a new job, saving and reopening', () => {
  let proofs = 0
  for (const { seed, instance, plan } of pinnedShops()) {
    const edits = [
      (old: Instance) => addJob(old, { id: 'New', weight: 1, release: 0, times: old.machines.map(() => 5) }),
      (old: Instance) => changeJob(old, 'J1', { id: 'Renamed' }),
      (old: Instance) => changeMachine(old, 'M1', { id: 'Press' }),
    ]
    const edited = edits.reduce((old, edit) => reopened(settleEdit(edit(old), plan), plan), instance)
    expect(faultsOfSolving(edited), `seed ${seed}`).toEqual([])
    if (instance.leadIn) proofs++
  }
  expect(proofs).toBeGreaterThan(5)
})

test('an edit on a machine that no pin depends on is never refused, though it breaks the shown plan', () => {
  let tried = 0
  for (const { seed, instance, plan } of pinnedShops()) {
    if (!instance.leadIn) continue
    const shop = settleEdit(
      {
        ...instance,
        machines: [...instance.machines, { id: 'Saw', agv: false }],
        jobs: [
          ...instance.jobs.map((job) => ({ ...job, times: [...job.times, null] })),
          ...['S1', 'S2'].map((id) => ({
            id,
            weight: 1,
            release: 0,
            times: [...instance.machines.map(() => null), 1],
          })),
        ],
      },
      plan,
    )
    const sawn = ['S1', 'S2'].map((job, at) => {
      const start = (shop.now ?? 0) + at
      return { job, machine: 'Saw', period: null, start, end: start + 1 }
    })
    const shown = [...plan, ...sawn]
    const settled = settleEdit(shop, shown)
    const longer = changeJob(settled, 'S1', { times: [...instance.machines.map(() => null), 500] })
    for (const edited of [longer, removeJob(settled, 'S1')]) {
      expect(faultsOfSolving(settleEdit(edited, shown)), `seed ${seed}`).toEqual([])
    }
    tried++
  }
  expect(tried).toBeGreaterThan(5)
})

test('a job that is made shorter never costs a pin', () => {
  for (const { seed, instance, plan } of pinnedShops()) {
    for (const { id, times } of instance.leadIn ? instance.jobs : []) {
      const shorter = changeJob(instance, id, { times: times.map((time) => time && time / 2) })
      expect(() => settleEdit(shorter, plan), `seed ${seed}, job ${id}`).not.toThrow()
    }
  }
})
