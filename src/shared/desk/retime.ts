import { rowFaults } from '../model/faults'
import { usesSteps, usesTools } from '../model/features'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { loadsOf, type Plan } from '../model/plan'
import { Timetable } from '../model/timetable'
import { allQueues, ownQueues, type Place, type Queue, type Turn } from './queues'
import type { Schedule } from './schedule'

/**
 * Gives the rows that are timed again when a job, of the plan or new to it, goes to a place. Each starts as
 * early as the rules allow. A pinned start stays, and another job that no longer fits before it goes after
 * it. Throws an `InputError` that says what holds the job back.
 */
export function retimer(schedule: Schedule): (job: Job, to: Place) => Plan {
  const { instance } = schedule
  const reachesAll = usesSteps(instance) || usesTools(instance)

  return (job, to) => {
    const queues = (reachesAll ? allQueues : ownQueues)(schedule, job, to)
    const turns = queues.flatMap((queue) => queue.turns)
    const pinned = turns.filter(hasPinnedStart).map((turn) => schedule.jobs.get(turn.job.id)!)
    const fixed = [...queues.flatMap(({ kept }) => kept), ...pinned].map(({ row }) => row)
    const shop = reachesAll ? instance : shopOf(schedule, queues, job)
    const timetable = new Timetable(shop, fixed, reachesAll ? [] : otherLoads(schedule, queues))
    for (const { machineIndex, kept } of queues) timetable.runFixed(machineIndex, kept.length)

    const passed = new Set<Job>()
    for (const turn of inWorkingOrder(queues, job)) {
      if (hasPinnedStart(turn)) {
        if (!passed.has(turn.job)) timetable.runFixed(turn.machineIndex)
        continue
      }
      const offer = timetable.offer(turn.job, turn.machineIndex)!
      if (turn.job === job && offer.passes.length > 0) {
        throw new InputError(`Job ${job.id} does not fit before pinned job ${offer.passes[0].id}.`)
      }
      for (const each of offer.passes) passed.add(each)
      timetable.take(offer)
    }
    const rows = timetable.finish()
    // Only a pinned start can be left without its earlier step, or with too long a changeover.
    const [fault] = pinned.length > 0 ? rowFaults(shop, rows) : []
    if (fault) throw new InputError(`A pinned start could not be kept. ${fault}`)
    return turns.map((turn) => timetable.rowOf(turn.job.id)!)
  }
}

export function isSameRow(a: Plan[number], b: Plan[number]): boolean {
  const shift = Math.max(Math.abs(a.start - b.start), Math.abs(a.end - b.end))
  return a.machine === b.machine && a.period === b.period && shift <= TIME_TOLERANCE
}

function hasPinnedStart({ job }: Turn): boolean {
  return job.pin?.start !== undefined
}

/** By moment, except that each turn comes after the one before it on its machine and after its earlier steps. */
function* inWorkingOrder(queues: Queue[], moved: Job): Generator<Turn> {
  const open = new Map<string, { turn: Turn; previous?: Turn }>()
  for (const { turns } of queues) {
    turns.forEach((turn, at) => open.set(turn.job.id, { turn, previous: turns[at - 1] }))
  }
  for (const first of [...open.values()].sort((a, b) => a.turn.moment - b.turn.moment)) {
    const path = open.has(first.turn.job.id) ? [first] : []
    while (path.length > 0) {
      const { turn, previous } = path.at(-1)!
      const step = turn.job.after?.find(({ job }) => open.has(job))
      const blocker = (previous && open.get(previous.job.id)) ?? (step && open.get(step.job))
      if (!blocker) {
        open.delete(turn.job.id)
        path.pop()
        yield turn
      } else if (path.includes(blocker)) {
        throw new InputError(
          describeCircle(
            path.slice(path.indexOf(blocker)).map((each) => each.turn.job),
            moved,
          ),
        )
      } else path.push(blocker)
    }
  }
}

/** Each job of the circle waits for the next. */
function describeCircle(circle: Job[], moved: Job): string {
  const at = circle.indexOf(moved)
  const [step, behind] = [circle[(at + 1) % circle.length], circle.at(at - 1)!]
  if (!moved.after?.some(({ job }) => job === step.id)) {
    return `Job ${moved.id} cannot go after ${step.id}: its later step ${behind.id} cannot follow it there.`
  }
  return step === behind
    ? `Job ${moved.id} cannot go before its earlier step ${step.id}.`
    : `Job ${moved.id} cannot go before ${behind.id}: its earlier step ${step.id} has to wait for that job.`
}

/** The jobs of the queues' machines alone, so that a move costs no time for the others. */
function shopOf({ instance, sequences, jobs }: Schedule, queues: Queue[], job: Job): Instance {
  const own = queues.flatMap(({ machineIndex }) => sequences[machineIndex].jobs.map((entry) => entry.job))
  return { ...instance, jobs: jobs.has(job.id) ? own : [...own, job] }
}

function otherLoads({ sequences, trips }: Schedule, queues: Queue[]): [number, number][] {
  const own = loadsOf(
    queues.flatMap(({ machineIndex }) => sequences[machineIndex].jobs.map(({ row }) => row)),
  )
  return trips.map(({ period, jobs }) => [period, jobs.length - (own.get(period) ?? 0)])
}
