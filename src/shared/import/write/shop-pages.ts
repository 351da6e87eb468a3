import { namedFamilies } from '../../model/families'
import type { Calendar, DatedHours, Instance, Machine } from '../../model/instance'
import { parseWallClock } from '../../model/wall-clock'
import {
  date,
  DAY,
  momentsOf,
  page,
  text,
  used,
  type Entry,
  type Field,
  type Moments,
  type Page,
} from './pages'

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
const ALL = 'all'

/** The sheets of all but the jobs, for an instance in clock minutes. A rule that the shop does not use gets none. */
export function shopPages(shop: Instance, machineFields: Field<Machine>[] = []): Page[] {
  const { machines, changeovers = [], tools = [], calendar } = shop
  const moments = momentsOf(calendar)
  const { unit, at } = moments
  const windowsPage = (name: string, kind: 'downtime' | 'breaks'): Page =>
    page(
      name,
      machines.flatMap(({ id, [kind]: windows = [] }) => windows.map((window) => ({ id, ...window }))),
      [
        ['Machine', ({ id }) => text(id)],
        [`From${unit}`, ({ from }) => at(from)],
        [`To${unit}`, ({ to }) => at(to)],
      ],
    )
  const servesAll = machines.every(({ agv }) => agv !== false)
  return [
    page('Machines', machines, [
      ['Machine', ({ id }) => text(id)],
      ...machineFields,
      [`Available from${unit}`, ({ availableAt }) => at(availableAt)],
      ['Initial family', ({ initialFamily }) => text(initialFamily)],
      ...used(machines, [
        ['Served by AGV', ({ agv = true }) => (servesAll ? undefined : agv ? 'yes' : 'no')],
      ]),
    ]),
    page('Tools', tools, [
      ['Tool', ({ id }) => text(id)],
      ['Count', ({ count = 1 }) => count],
    ]),
    page('Settings', settingsOf(shop, moments), [
      ['Setting', ([name]) => name],
      ['Value', ([, value]) => value],
    ]),
    ...(calendar ? calendarPages(calendar) : []),
    windowsPage('Downtime', 'downtime'),
    windowsPage('Breaks', 'breaks'),
    page('Changeovers', changeovers, [
      ['From', ({ from }) => text(from)],
      ['To', ({ to }) => text(to)],
      ['Time (min)', ({ minutes }) => minutes],
      ['Machine', ({ machine }) => text(machine)],
    ]),
  ].filter(({ rows }) => rows.length > 1)
}

function calendarPages({
  shifts = [],
  machineShifts = [],
  holidays = [],
  overtime,
  closures,
}: Calendar): Page[] {
  const weeks = [{ machine: machineShifts.length > 0 ? ALL : undefined, shifts }, ...machineShifts]
  const rows = weeks.flatMap(({ machine, shifts }) => shifts.map((shift) => ({ machine, ...shift })))
  return [
    page('Working hours', rows, [
      ...used(rows, [['Machine', ({ machine }) => text(machine)]]),
      ['Day', ({ day }) => WEEKDAYS[day - 1]],
      ['From', ({ from }) => from],
      ['To', ({ to }) => to],
    ]),
    page('Holidays', holidays, [['Holiday', (day) => date(parseWallClock(day)!, DAY)]]),
    datedPage('Overtime', overtime),
    datedPage('Closures', closures),
  ]
}

function datedPage(name: string, hours: DatedHours[] = []): Page {
  return page(name, hours, [
    ['Machine', ({ machines = [ALL] }) => text(machines.join(', '))],
    ['From', ({ from }) => date(parseWallClock(from)!)],
    ['To', ({ to }) => date(parseWallClock(to)!)],
  ])
}

function settingsOf(instance: Instance, { unit, at }: Moments): [string, Entry][] {
  const named = namedFamilies(instance)
  const families = [
    ...instance.jobs.map(({ family }) => family),
    ...instance.machines.map(({ initialFamily }) => initialFamily),
  ]
  const hasPlainFamily =
    named.size > 0 && families.some((family) => family !== undefined && !named.has(family))
  const settings: [string, Entry][] = [
    ['Plan name', text(instance.name)],
    ['Plan start', instance.calendar && at(0)],
    ['Period length (min)', instance.periodLength],
    ['AGV capacity', instance.loadMax],
    ['Horizon (periods)', instance.horizon],
    [`Replanned at${unit}`, at(instance.now)],
    ['Zero is a time', instance.jobs.some(({ times }) => times.includes(0)) ? 'yes' : undefined],
    ['Families without changeovers', hasPlainFamily ? 'yes' : undefined],
  ]
  return settings.filter(([, value]) => value !== undefined)
}
