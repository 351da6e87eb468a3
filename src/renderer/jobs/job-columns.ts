import { computed, type ComputedRef } from 'vue'
import { tardiness } from '@shared/model/evaluate'
import { formatDuration, formatNumber, momentFormat } from '@shared/model/format'
import type { Job } from '@shared/model/instance'
import { useProjectStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import type { Column } from '../ui'

const DATE_WIDTH = 138

/** Wide enough for the longest text, within reason. */
function widthFor(texts: string[]): number {
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0)
  return Math.min(240, Math.max(72, 32 + 7.5 * longest))
}

function textColumn(
  key: string,
  label: string,
  jobs: Job[],
  valueOf: (job: Job) => string | number | undefined,
): Column<Job> {
  const text = (job: Job): string => String(valueOf(job) ?? '')
  return { key, label, width: widthFor([label, ...jobs.map(text)]), text, sortBy: valueOf }
}

/** The job table: the job's data, its place in the plan, its time on each machine, and the planner's own columns. */
export function useJobColumns(): ComputedRef<Column<Job>[]> {
  const project = useProjectStore()
  const { stated, dates, formatMoment, momentLabel } = useDataEdits()
  const momentSize = (): Pick<Column<Job>, 'width' | 'numeric'> =>
    dates.value ? { width: DATE_WIDTH } : { width: 112, numeric: true }

  function dataColumns(): Column<Job>[] {
    const { jobs } = stated.value
    const moment = (key: 'release' | 'due', label: string): Column<Job> => ({
      key,
      label: momentLabel(label),
      ...momentSize(),
      text: (job) => formatMoment(job[key]),
      sortBy: (job) => job[key],
    })
    return [
      textColumn('id', 'Job', jobs, (job) => job.id),
      ...(jobs.some((job) => job.family) ? [textColumn('family', 'Family', jobs, (job) => job.family)] : []),
      {
        key: 'weight',
        label: 'Weight',
        width: 80,
        numeric: true,
        text: (job) => formatNumber(job.weight),
        sortBy: (job) => job.weight,
      },
      moment('release', 'Release'),
      moment('due', 'Due'),
      ...(jobs.some((job) => job.pin)
        ? [textColumn('pin', 'Pinned to', jobs, (job) => job.pin?.machine)]
        : []),
    ]
  }

  function planColumns(): Column<Job>[] {
    const { instance, plan, planState } = project
    if (!instance || !plan || planState === 'broken') return []
    const rows = new Map(plan.map((row) => [row.job, row]))
    const delays = new Map(instance.jobs.map((job) => [job.id, tardiness(job, rows.get(job.id)!.end)]))
    const format = momentFormat(instance)
    const endOf = (job: Job): number => rows.get(job.id)!.end
    const delayOf = (job: Job): number => delays.get(job.id)!
    return [
      textColumn('machine', 'Planned on', stated.value.jobs, (job) => rows.get(job.id)?.machine),
      {
        key: 'end',
        label: momentLabel('End'),
        ...momentSize(),
        text: (job) => format(endOf(job), 'end'),
        sortBy: endOf,
      },
      {
        key: 'delay',
        label: 'Late by',
        width: 136,
        numeric: true,
        text: (job) => (delayOf(job) > 0 ? formatDuration(delayOf(job)) : ''),
        sortBy: delayOf,
      },
    ]
  }

  function timeColumns(): Column<Job>[] {
    return stated.value.machines.map(({ id }, index) => ({
      key: `time-${index}`,
      label: `${id} (min)`,
      width: widthFor([`${id} min`]),
      numeric: true,
      text: ({ times }) => (times[index] === null ? '–' : formatNumber(times[index])),
      sortBy: ({ times }) => times[index],
    }))
  }

  function ownColumns(): Column<Job>[] {
    const { jobs } = stated.value
    const headers = new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))
    return [...headers].map((header) =>
      textColumn(`own-${header}`, header, jobs, (job) => job.extra?.[header]),
    )
  }

  return computed(() => [...dataColumns(), ...planColumns(), ...timeColumns(), ...ownColumns()])
}
