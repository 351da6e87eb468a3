import { computed, type ComputedRef } from 'vue'
import { usesDueDates, usesProgress, usesSteps, usesTools } from '@shared/model/features'
import { formatDuration, formatNumber } from '@shared/model/format'
import type { Instance, Job } from '@shared/model/instance'
import { tardiness } from '@shared/model/measures'
import { chosenColumns, familyColumn, ownColumns } from '@shared/model/own-columns'
import { timeWords } from '@shared/model/time-words'
import { timeColumn } from '../plan/tables/columns'
import { useProjectStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { numberColumn, ownColumn, textColumn, type Column } from '../ui'
import { describeProgress } from './progress-words'

/** The padding and the icon of a badge. */
const BADGE = 32

/** The job table: the job and the planner's own columns, its data, its place in the plan, and its time on each machine. */
export function useJobColumns(): ComputedRef<Column<Job>[]> {
  const project = useProjectStore()
  const { stated, dates } = useDataEdits()
  const choice = computed(() => project.display.columns)

  function dataColumns(): (Column<Job> | false)[] {
    const shop = stated.value
    const { jobs } = shop
    const words = timeWords({ calendar: dates.value })
    return [
      jobs.some(({ family }) => family) &&
        !familyColumn(shop) &&
        textColumn('Family', ({ family = '' }) => family),
      usesSteps(shop) && textColumn('After', describeSteps),
      usesTools(shop) && textColumn('Tools', ({ tools = [] }) => tools.join(', ')),
      numberColumn('Weight', ({ weight }) => weight),
      {
        ...timeColumn(
          shop,
          'Release',
          ({ release }: Job) => release,
          (minutes) => words.moment(minutes, 'start'),
        ),
        isOptional: jobs.every(({ release }) => release === 0),
      },
      timeColumn(
        shop,
        'Due',
        ({ due }) => due,
        (due) => words.due({ due }),
      ),
      usesProgress(shop) && { ...textColumn('Progress', describeProgress), ornament: BADGE / 2 },
      jobs.some(({ pin }) => pin) && {
        ...textColumn('Pinned to', ({ pin }: Job) => pin?.machine ?? ''),
        ornament: BADGE,
      },
    ]
  }

  function planColumns(): (Column<Job> | false)[] {
    const { instance, plan, planState } = project
    if (!instance || !plan || planState === 'broken') return []
    const rows = new Map(plan.map((row) => [row.job, row]))
    const delays = new Map(
      instance.jobs
        .filter(({ due }) => due !== undefined)
        .map((job) => [job.id, tardiness(job, rows.get(job.id)!.end)]),
    )
    const { moment } = timeWords(instance)
    const describeDelay = (delay: number): string => (delay > 0 ? formatDuration(delay) : 'on time')
    return [
      textColumn('Planned on', ({ id }) => rows.get(id)?.machine ?? ''),
      timeColumn(
        instance,
        'End',
        ({ id }) => rows.get(id)?.end,
        (end) => moment(end, 'end'),
      ),
      usesDueDates(instance) && {
        ...numberColumn('Late by', ({ id }: Job) => delays.get(id), describeDelay),
        ornament: BADGE,
      },
    ]
  }

  return computed(() => {
    const { jobs } = stated.value
    const own = ownColumns(stated.value).map((header) => ownColumn(header, jobs, (job: Job) => job))
    const chosen = chosenColumns(stated.value, choice.value)
    const all: (Column<Job> | false)[] = [
      textColumn('Job', ({ id }) => id),
      jobs.some(({ id, order }) => order !== undefined && !id.startsWith(order)) &&
        textColumn('Order', ({ order = '' }) => order),
      ...own.filter(({ label }) => chosen.includes(label)),
      ...dataColumns(),
      ...planColumns(),
      ...own.filter(({ label }) => !chosen.includes(label)),
      ...timeColumns(stated.value),
    ]
    return all.filter((column) => column !== false)
  })
}

function describeSteps({ after = [] }: Job): string {
  return after.map(({ job, wait }) => (wait ? `${job} + ${formatDuration(wait)}` : job)).join(', ')
}

function timeColumns({ machines }: Instance): Column<Job>[] {
  return machines.map(({ id }, index) => ({
    key: `time-${id}`,
    label: `${id} (min)`,
    numeric: true,
    text: ({ times }) => (times[index] === null ? '–' : formatNumber(times[index])),
    sortBy: ({ times }) => times[index],
  }))
}
