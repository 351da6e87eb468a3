import type { Instance, Job } from '../model/instance'
import { Random } from '../solvers/random'
import { parseSettings } from '../solvers/settings'
import type { Task } from '../solvers/solver'
import { Problem } from './problem'
import { tasksOf } from './tasks'

/** Long enough for the engine to compile the search's loops. */
const SECONDS = 0.4
const JOBS = 60
const FAMILIES = ['A', 'B', 'C', 'D']
const STEPS_OF_AN_ORDER = 3

/** A short search of a made-up shop, after which a worker begins a real one at full speed. */
export function rehearsal(isTied: boolean): Task {
  const settings = parseSettings({ timeLimit: SECONDS, workers: 1 })
  return tasksOf(new Problem({ instance: madeUpShop(isTied), settings }, settings), settings)[0]
}

function madeUpShop(isTied: boolean): Instance {
  const random = new Random(1)
  const machines = [{ id: 'M1', downtime: [{ from: 300, to: 360 }] }, { id: 'M2' }, { id: 'M3' }]
  const jobs = Array.from({ length: JOBS }, (_, index): Job => ({
    id: `J${index}`,
    weight: 1 + random.fraction(),
    release: random.below(400),
    due: random.below(900),
    family: random.pick(FAMILIES),
    times: machines.map(() => 20 + 60 * random.fraction()),
    ...(isTied && index % STEPS_OF_AN_ORDER > 0 && { after: [{ job: `J${index - 1}` }] }),
  }))
  const changeovers = FAMILIES.flatMap((from) =>
    FAMILIES.filter((to) => to !== from).map((to) => ({ from, to, minutes: 5 + random.below(20) })),
  )
  return { periodLength: 240, loadMax: 14, machines, jobs, changeovers }
}
