import { writeXlsx } from '../../export/excel/xlsx'
import { toClockTime } from '../../model/clock-time'
import type { Instance, Job, Predecessor } from '../../model/instance'
import { ownHeader } from '../words/headers'
import { momentsOf, page, text, used, type Entry, type Field } from './pages'
import { shopPages } from './shop-pages'

export { templateWorkbook } from './template'

/** A workbook that reads back as the same instance. */
export async function instanceToWorkbook(instance: Instance): Promise<Uint8Array> {
  const { clockTime } = toClockTime(instance)
  return writeXlsx([page('Jobs', clockTime.jobs, jobFields(clockTime)), ...shopPages(clockTime)])
}

function jobFields({ jobs, machines, calendar, tools: shopTools = [] }: Instance): Field<Job>[] {
  const { unit, at, dueAt } = momentsOf(calendar)
  const extraHeaders = [...new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))]
  return [
    ['Job', ({ id }) => text(id)],
    ...used(jobs, [['Step of', ({ order }) => text(order)]]),
    ['Weight', ({ weight }) => weight],
    [`Release${unit}`, ({ release }) => at(release)],
    [`Due${unit}`, ({ due }) => dueAt(due)],
    ...used(jobs, [['Family', ({ family }) => text(family)]]),
    ...machines.map(({ id }, machine): Field<Job> => [`${id} (min)`, ({ times }) => times[machine]]),
    ...used(jobs, [
      ['Predecessors', ({ after }) => list(after?.map(withWait))],
      // A sheet of tools needs its column, even while no job holds one.
      ['Tools', ({ tools }) => list(tools) ?? (shopTools.length > 0 ? null : undefined)],
      ['Pinned machine', ({ pin }) => text(pin?.machine)],
      [`Pinned start${unit}`, ({ pin }) => at(pin?.start)],
      ['Pinned period', ({ pin }) => pin?.period],
      ['Delivered by AGV', ({ delivered }) => (delivered ? 'yes' : undefined)],
      ['Actual machine', ({ progress }) => text(progress?.machine)],
      [`Actual start${unit}`, ({ progress }) => at(progress?.start)],
      [`Actual end${unit}`, ({ progress }) => at(progress?.end)],
      ['Time left (min)', ({ progress }) => progress?.remaining],
    ]),
    ...extraHeaders.map((header): Field<Job> => [
      ownHeader(header),
      ({ extra = {} }) => ownValue(extra, header),
    ]),
  ]
}

function withWait({ job, wait }: Predecessor): string {
  return wait ? `${job} + ${wait} min` : job
}

function list(names: string[] = []): Entry {
  return names.length > 0 ? text(names.join(', ')) : undefined
}

function ownValue(extra: NonNullable<Job['extra']>, header: string): Entry {
  const value = Object.hasOwn(extra, header) ? extra[header] : undefined
  return typeof value === 'number' ? value : text(value)
}
