import type { Instance, Job } from '../../model/instance'
import { MEASURES, type Measure, type MeasureName } from '../../model/measures'
import { followedJobs } from '../../model/steps'
import { bottleneckBound } from './bottlenecks'
import { tailsOf, type Chains } from './chains'
import { leastChangeoverTime } from './least-changeovers'

/** A value of the measure that no plan is below, found without a search. */
export function simpleBound(instance: Instance, chains: Chains, name: MeasureName): number {
  const latest = (offset: (job: Job) => number): number =>
    Math.max(
      eachAlone(instance, chains, MEASURES[name]),
      bottleneckBound(instance, chains, tailsOf(chains, offset)),
    )
  switch (name) {
    case 'finish':
      return latest(() => 0)
    case 'longest-delay':
      return latest(({ due = Infinity }) => -due)
    case 'changeover-time':
      return leastChangeoverTime(instance)
    default:
      return eachAlone(instance, chains, MEASURES[name])
  }
}

function eachAlone(instance: Instance, chains: Chains, { share, total }: Measure): number {
  const followed = followedJobs(instance)
  let value = 0
  for (const { job, end } of chains.values()) {
    const own = share({ job, end, changeover: 0, isFollowed: followed.has(job.id), isMoved: false })
    value = total === 'sum' ? value + own : Math.max(value, own)
  }
  return value
}
