import type { ScheduledJob } from '@shared/desk/schedule'
import { usesTools } from '@shared/model/features'
import { formatOwnValue } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { familyColumn, ownColumns } from '@shared/model/own-columns'

/** Something that bars can be labelled or coloured by. */
export interface BarField {
  /** As the project stores it. */
  key: string
  label: string
  text: (entry: ScheduledJob) => string
  /** Its texts identify something, and mean nothing in part. */
  isId?: boolean
}

export const JOB_FIELD: BarField = { key: 'job', label: 'Job', text: ({ job }) => job.id, isId: true }
export const MACHINE_FIELD: BarField = {
  key: 'machine',
  label: 'Machine',
  text: ({ row }) => row.machine,
  isId: true,
}

/** Beside the job's id: only what this list has. */
export function barFieldsOf(instance: Instance): BarField[] {
  const { jobs } = instance
  const ofFamily = familyColumn(instance)
  const fields: (BarField | false)[] = [
    jobs.some(({ order, after }) => order ?? after?.length) && {
      key: 'order',
      label: 'Order',
      text: ({ order }) => order,
      isId: true,
    },
    jobs.some(({ family }) => family) && {
      key: 'family',
      label: ofFamily ?? 'Family',
      text: ({ job }) => job.family ?? '',
    },
    usesTools(instance) && { key: 'tool', label: 'Tool', text: ({ job }) => job.tools?.join(', ') ?? '' },
    ...ownColumns(instance)
      .filter((header) => header !== ofFamily)
      .map((header): BarField => ({
        key: `own-${header}`,
        label: header,
        text: ({ job }) => formatOwnValue(job.extra?.[header]),
      })),
  ]
  return fields.filter((field) => field !== false)
}
