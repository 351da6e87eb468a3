import { expect, it } from 'vitest'
import { scheduleOf } from '@shared/desk/schedule'
import type { Job } from '@shared/model/instance'
import { barFieldsOf, JOB_FIELD } from '../../../src/renderer/plan/gantt/bar-fields'
import { labelRule } from '../../../src/renderer/plan/gantt/bar-labels'
import { tintsOf } from '../../../src/renderer/plan/gantt/bar-tints'
import { laneKindsOf, lanesOf } from '../../../src/renderer/plan/gantt/lanes'

/** Each job runs for 10 minutes on a machine of its own. */
function scheduleWith(jobs: (Partial<Job> & { id: string; start?: number })[]) {
  const machines = jobs.map(({ id }) => ({ id }))
  const tools = [{ id: 'Idle' }, { id: 'Mould', count: 2 }, { id: 'Ann' }]
  return scheduleOf(
    {
      machines,
      tools,
      jobs: jobs.map((job) => ({ weight: 1, release: 0, times: jobs.map(() => 10), ...job })),
    },
    jobs.map(({ id, start = 0 }) => ({ job: id, machine: id, period: null, start, end: start + 10 })),
  )
}
const letters = (text: string) => text.length

it('shortens all ids alike or none, and never cuts one', () => {
  const schedule = scheduleWith([{ id: 'WO-24101' }, { id: 'WO-24230' }])
  const labels = (scale: number, room: number) =>
    [...schedule.jobs.values()].map((entry) => labelRule(schedule, JOB_FIELD)(scale, letters)(entry, room))
  expect(labels(1, 8)).toEqual(['WO-24101', 'WO-24230'])
  expect(labels(0.5, 100)).toEqual(['101', '230'])
  expect(labels(0.5, 2)).toEqual(['', ''])
})

it('still shortens the ids when a rush order has joined them', () => {
  const ids = [
    'WO-195',
    'WO-196',
    'WO-197',
    'WO-198',
    'WO-199',
    'WO-194',
    'WO-193',
    'WO-192',
    'WO-200',
    'Rush 1',
  ]
  const schedule = scheduleWith(ids.map((id) => ({ id })))
  const label = labelRule(schedule, JOB_FIELD)(0.5, letters)
  expect(ids.slice(-3).map((id) => label(schedule.jobs.get(id)!, 100))).toEqual(['192', '200', 'Rush 1'])
})

it('offers the column that changeovers go by once, under its own name', () => {
  const labels = (Material: string) =>
    barFieldsOf(scheduleWith([{ id: 'A', family: 'POM', extra: { Material } }]).instance).map(
      ({ label }) => label,
    )
  expect([labels('pom'), labels('ABS')]).toEqual([['Material'], ['Family', 'Material']])
})

it('labels with as many whole words as fit', () => {
  const schedule = scheduleWith([{ id: 'A', extra: { Customer: 'Kern Medical GmbH' } }])
  const label = labelRule(schedule, barFieldsOf(schedule.instance)[0])(1, letters)
  expect([17, 16, 12, 4].map((room) => label(schedule.jobs.get('A')!, room))).toEqual([
    'Kern Medical GmbH',
    'Kern Medical…',
    'Kern…',
    '',
  ])
})

it('gives no two values one tint, and none to the rarest', () => {
  const families = [...'abcdefghijk', 'k']
  const schedule = scheduleWith(families.map((family, index) => ({ id: `J${index}`, family })))
  const { values, hasOthers, indexOf } = tintsOf(schedule, barFieldsOf(schedule.instance)[0])
  expect([values.join(''), hasOthers]).toEqual(['abcdefghik', true])
  expect(['J0', 'J9', 'J10'].map((id) => indexOf(schedule.jobs.get(id)!))).toEqual([0, undefined, 9])
})

it('gives a lane to each copy of a tool in use, and to steps that run side by side', () => {
  const schedule = scheduleWith([
    { id: 'A1', order: 'A', tools: ['Mould', 'Ann'] },
    { id: 'A2', order: 'A', tools: ['Mould'], start: 5 },
    { id: 'A3', order: 'A', tools: ['Mould'], start: 10 },
    { id: 'B', start: 20 },
  ])
  const drawn = (kind: 'order' | 'tool') =>
    lanesOf(schedule, kind).all.map(({ name, jobs }) => `${name}: ${jobs.map(({ job }) => job.id).join(' ')}`)
  expect(drawn('tool')).toEqual(['Mould: A1 A3', 'Mould (2): A2', 'Ann: A1'])
  expect(drawn('order')).toEqual(['A: A1 A3', 'A (2): A2', 'B: B'])
  expect([...schedule.jobs.values()].map(lanesOf(schedule, 'tool').indexOf)).toEqual([0, 1, 0, undefined])
})

it('offers a plain list no choice of lanes, labels or colours', () => {
  const { instance } = scheduleWith([{ id: 'A' }])
  expect([laneKindsOf(instance), barFieldsOf(instance)]).toEqual([['machine'], []])
})
