/** Rule 13: what a list's reports make of its jobs. */
import { createClock } from '../../model/calendar'
import { formatList } from '../../model/format'
import type { Instance, Job, Progress } from '../../model/instance'
import type { Table } from '../layout/table'
import type { PreviewOptions, Report } from '../options'
import { tidy } from '../values/numbers'
import type { Context } from './context'
import type { JobEntry } from './jobs'

/** The instance is in clock minutes, and its jobs are those of the entries. */
export function withProgress(
  { jobs, machines, calendar, now }: Pick<Instance, 'jobs' | 'machines' | 'calendar' | 'now'>,
  entries: JobEntry[],
  reports: Map<string, Report>,
  { table, options }: { table: Table; options: PreviewOptions },
  { findings }: Context,
): Job[] {
  const ids = machines.map(({ id }) => id)
  const clock =
    calendar && findings.problemCount === 0 ? findings.attempt(() => createClock(calendar)) : undefined
  const worked = (from: number, to: number): number =>
    clock ? clock.toPlan(clock.start + to) - clock.toPlan(clock.start + from) : to - from
  const [estimated, shortened]: string[][] = [[], []]

  const reported = jobs.map((job, at): Job => {
    const report = reports.get(job.id)
    if (!report) return job
    const { step } = entries[at]
    const { state, shareLeft, minutesLeft } = report
    const runningTime = (time: number, machine: string): number =>
      time - step.setup - (step.offers.find((offer) => (offer.machine ?? machine) === machine)?.setup ?? 0)
    if (state === 'open') {
      if (shareLeft === undefined || shareLeft >= 1) return job
      shortened.push(job.id)
      return {
        ...job,
        times: job.times.map(
          (time, place) => time && tidy(time - (1 - shareLeft) * runningTime(time, ids[place])),
        ),
      }
    }
    if (now === undefined) return job

    const able = ids.filter((_, place) => job.times[place] !== null)
    const timeOn = (machine: string): number | undefined => job.times[ids.indexOf(machine)] ?? undefined
    const [fastest = ids[0]] = able.toSorted((a, b) => timeOn(a)! - timeOn(b)!)
    if (report.machine === undefined && able.length > 1 && state === 'running' && !options.assumeMachines) {
      findings.inRow(table, step.rows[0], `job ${job.id} is under way, and nothing says on which machine`, {
        choices: [{ label: 'Take the fastest', options: { assumeMachines: true } }],
        hint: 'Add a column "Actual machine".',
      })
    }
    const machine = report.machine ?? fastest
    const time = timeOn(machine) ?? timeOn(fastest) ?? 0
    let progress: Progress
    if (state === 'finished') {
      const end = report.end ?? Math.min(now, (report.start ?? Math.min(0, now - time)) + time)
      progress = { machine, start: report.start ?? end - time, end }
    } else {
      const left =
        minutesLeft ??
        (shareLeft === undefined || shareLeft >= 1 ? undefined : shareLeft * runningTime(time, machine))
      const remaining =
        left ?? (shareLeft === undefined ? Math.max(0, time - worked(report.start ?? now, now)) : time)
      progress = {
        machine,
        start: report.start ?? now - Math.max(0, time - remaining),
        remaining: tidy(remaining),
      }
    }
    const facts = [
      report.start,
      state === 'finished' ? report.end : (shareLeft ?? minutesLeft),
      able.length > 1 ? report.machine : machine,
    ]
    if (facts.includes(undefined)) estimated.push(job.id)
    return { ...job, progress, pin: undefined }
  })
  if (estimated.length > 0)
    findings.notice(
      `What the list does not say about the progress of ${formatList(estimated)} is estimated from the times.`,
    )
  if (shortened.length > 0) findings.notice(`Only what is left of ${formatList(shortened)} is planned.`)
  return reported
}
