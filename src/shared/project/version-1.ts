/** Projects of version 1 were planned for the weighted tardiness alone, and held started jobs as pins. */
import type { Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { measurePlan } from '../model/measures'
import { placePins } from '../model/pins'
import type { Plan } from '../model/plan'
import { DEFAULT_AIM } from './aim'
import type { Data, KeptRun } from './project'
import type { StoredProject, StoredVersion1 } from './project-schema'

/** For a project whose data is valid. */
export function fromVersion1({ data: oldData, planned, runs, ...rest }: StoredVersion1): StoredProject {
  const migrate = ({ instance, revision }: Data): Data => ({
    instance: withPinsAsProgress(instance),
    revision,
  })
  const data = migrate(oldData)
  const plannedData = planned?.data && migrate(planned.data)
  const instanceAt = (revision: number): Instance | undefined =>
    [data, plannedData].find((each) => each?.revision === revision)?.instance
  return {
    ...rest,
    version: 2,
    aim: DEFAULT_AIM,
    display: {},
    data,
    planned: planned && {
      data: plannedData,
      plan: Array.isArray(planned.plan)
        ? withoutPastTrips((plannedData ?? data).instance, planned.plan)
        : planned.plan,
    },
    runs: runs.map((run) => migrateRun(run, instanceAt(run.revision))),
  }
}

function withPinsAsProgress(instance: Instance): Instance {
  const { now = 0 } = instance
  const hasStarted = ({ pin }: Job): boolean => (pin?.start ?? Infinity) < now - TIME_TOLERANCE
  if (!instance.jobs.some(hasStarted)) return instance
  // Only started jobs lie before a started job, so its changeover and its end are the same in every plan.
  const rows = new Map(placePins(instance).map((row) => [row.job, row]))
  const jobs = instance.jobs.map((job): Job => {
    if (!hasStarted(job)) return job
    const { machine, start, end } = rows.get(job.id)!
    const { pin: _pin, delivered: _delivered, ...rest } = job
    return {
      ...rest,
      progress:
        end <= now + TIME_TOLERANCE ? { machine, start, end } : { machine, start, remaining: end - now },
    }
  })
  return { ...instance, jobs }
}

/** A job with progress takes no trip. */
function withoutPastTrips({ jobs }: Instance, plan: Plan): Plan {
  const started = new Set(jobs.filter(({ progress }) => progress).map(({ id }) => id))
  return plan.map(({ job, machine, start, end }, place) =>
    started.has(job) ? { job, machine, period: null, start, end } : plan[place],
  )
}

/** Where the run's data is gone, the measures that version 1 did not keep stay unknown. */
function migrateRun(old: StoredVersion1['runs'][number], instance: Instance | undefined): KeptRun {
  const { cost, lateJobs, longestDelay, finish, result, ...run } = old
  const plan = instance ? withoutPastTrips(instance, result.plan) : result.plan
  const measures = instance
    ? measurePlan(instance, plan)
    : { weightedTardiness: cost, lateJobs, longestDelay, finish, changeoverTime: NaN, flowTime: NaN }
  return {
    ...run,
    calendar: instance?.calendar,
    reason: run.ending === 'stopped' ? 'stopped' : result.status === 'optimal' ? 'proven' : 'done',
    wasImproving: false,
    result: { ...result, objective: ['weighted-tardiness'], tolerance: 0, measures, plan },
  }
}
