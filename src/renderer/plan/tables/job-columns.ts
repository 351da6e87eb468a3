import { computed, type ComputedRef, type WritableComputedRef } from 'vue'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { usesDueDates, usesTools, usesWeights } from '@shared/model/features'
import { formatDuration } from '@shared/model/format'
import type { Instance, Job } from '@shared/model/instance'
import { familyColumn, ownColumns } from '@shared/model/own-columns'
import { orderOf } from '@shared/model/steps'
import { timeWords } from '@shared/model/time-words'
import { useProjectStore } from '../../stores'
import {
  numberColumn,
  textColumn,
  useKeptColumns,
  type Column,
  type ColumnChoice,
  type Widths,
} from '../../ui'
import { describePin } from '../wording'
import { jobKey, momentColumn, timeColumn } from './columns'
import { useOwnColumns } from './own-columns'

type JobColumn = Column<ScheduledJob>

interface JobColumns {
  columns: ComputedRef<JobColumn[]>
  widths: WritableComputedRef<Widths>
  choices: ComputedRef<ColumnChoice[]>
  /** This choice also holds for the tooltip, the panel and the printed lists. */
  ownChoices: ComputedRef<ColumnChoice[]>
  reset: () => void
}

const ICON = 20
/** What the planner's own columns stand behind. */
const LEADING = ['job', 'machine', 'start', 'end', 'due', 'late-by']

export function useJobColumns(schedule: () => Schedule): JobColumns {
  const project = useProjectStore()
  const instance = computed(() => schedule().instance)
  const hasNotes = computed(() => [...schedule().jobs.values()].some((entry) => noteOn(entry) !== ''))
  const kept = useKeptColumns(
    'plan-jobs',
    computed(() => planColumns(instance.value, hasNotes.value)),
  )
  const own = useOwnColumns(() => instance.value, jobKey)
  const headers = computed(() => own.value.map(({ label }) => label))

  const ownChoice = (header: string): ColumnChoice => ({
    key: header,
    label: header,
    isShown: headers.value.includes(header),
    show(isShown) {
      const others = headers.value.filter((other) => other !== header)
      project.setDisplay({ columns: isShown ? [...others, header] : others })
    },
  })
  return {
    ...kept,
    columns: computed(() => {
      const place = kept.shown.value.filter(({ key }) => LEADING.includes(key)).length
      return kept.shown.value.toSpliced(place, 0, ...own.value)
    }),
    ownChoices: computed(() => ownColumns(instance.value).map(ownChoice)),
    reset() {
      kept.reset()
      project.setDisplay({ columns: undefined })
    },
  }
}

function planColumns(instance: Instance, hasNotes: boolean): JobColumn[] {
  const { jobs, periodLength, horizon, changeovers } = instance
  const { due } = timeWords(instance)
  // An early step is worked toward its order's due date.
  const lastSteps = new Map(
    jobs.filter((job) => job.due !== undefined).map((job) => [orderOf(instance, job), job]),
  )
  const dated = (job: Job): Job =>
    job.due === undefined ? (lastSteps.get(orderOf(instance, job)) ?? job) : job
  const hasDueDates = usesDueDates(instance)
  const all: (JobColumn | false)[] = [
    { ...textColumn('Job', jobKey), ornament: jobs.some(({ pin }) => pin) ? ICON : 0 },
    textColumn('Machine', ({ row }) => row.machine),
    momentColumn(instance, 'Start', 'start', ({ row }) => row.start),
    momentColumn(instance, 'End', 'end', ({ row }) => row.end),
    hasDueDates &&
      timeColumn(
        instance,
        'Due',
        ({ job }) => dated(job).due,
        (_, { job }) => due(dated(job)),
      ),
    hasDueDates && {
      ...numberColumn('Late by', ({ delay }: ScheduledJob) => delay || undefined, formatDuration),
      ornament: 4,
    },
    jobs.some(({ family }) => family) && {
      ...textColumn('Family', ({ job }: ScheduledJob) => job.family ?? ''),
      label: familyColumn(instance) ?? 'Family',
    },
    usesTools(instance) && textColumn('Tools', ({ job }) => job.tools?.join(', ') ?? ''),
    periodLength !== undefined && {
      ...numberColumn('Period', ({ row }: ScheduledJob) => row.period ?? undefined),
      ornament: horizon === undefined ? 0 : ICON + 12,
    },
    hasDueDates && {
      ...numberColumn('Cost', ({ cost }: ScheduledJob) => cost || undefined),
      isOptional: !usesWeights(instance),
    },
    !!changeovers?.length && {
      ...numberColumn(
        'Changeover',
        ({ changeover }: ScheduledJob) => changeover || undefined,
        formatDuration,
      ),
      isOptional: true,
    },
    { ...numberColumn('Weight', ({ job }: ScheduledJob) => job.weight), isOptional: true },
    hasNotes && textColumn('Note', noteOn),
  ]
  return all.filter((column) => column !== false)
}

function noteOn({ job, afterHorizon }: ScheduledJob): string {
  const note = describePin(job)
  if (!afterHorizon) return note
  return note ? `${note}, after the horizon` : 'After the horizon'
}
