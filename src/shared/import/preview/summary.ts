import { formatCount, formatList } from '../../model/format'
import type { Instance } from '../../model/instance'

/** What was read, in a line for the jobs and one for the shop's rules, if it has any. */
export function summaryOf({ jobs, machines, changeovers = [], calendar, tools = [] }: Instance): string[] {
  const counts: [count: number, noun: string][] = [
    [calendar?.shifts?.length ?? 0, 'weekly shift'],
    [calendar?.machineShifts?.length ?? 0, "machine's own week"],
    [calendar?.holidays?.length ?? 0, 'holiday'],
    [calendar?.overtime?.length ?? 0, 'overtime shift'],
    [calendar?.closures?.length ?? 0, 'closure'],
    [machines.flatMap(({ downtime = [] }) => downtime).length, 'downtime window'],
    [changeovers.length, 'changeover'],
    [new Set(jobs.flatMap(({ order }) => order ?? [])).size, 'routed order'],
    [tools.length, 'tool'],
    [jobs.filter(({ progress }) => progress).length, 'started job'],
    [jobs.filter(({ pin }) => pin).length, 'pin'],
  ]
  const rules = counts.filter(([count]) => count > 0).map(([count, noun]) => formatCount(count, noun))
  const names = formatList(machines.map(({ id }) => id))
  const shop = `${formatCount(jobs.length, 'job')} on ${formatCount(machines.length, 'machine')}: ${names}.`
  return rules.length > 0 ? [shop, `${rules.join(', ')}.`] : [shop]
}
