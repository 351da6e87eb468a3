/** A new job list in a kept shop. What the list states stands, and the shop fills in the rest. */
import { createClock, hasClosedHours } from '../model/calendar'
import { toClockTime, toPlanTime } from '../model/clock-time'
import { formatCount, formatList } from '../model/format'
import type { Calendar, Instance, Interval, Machine } from '../model/instance'
import { MEASURES } from '../model/measures'
import { validateInstance } from '../model/validate'
import { MINUTES_PER_DAY, parseWallClock } from '../model/wall-clock'
import { withoutEmpty } from '../model/without-empty'
import { DEFAULT_AIM } from './aim'
import type { KeptShop } from './kept-shop'
import type { Project } from './project'

export interface ShopOffer {
  /** A line for each thing that keeping the shop adds to the list. */
  gains: string[]
  /** The shop has working hours, and the list has no dates to tie them to. */
  losesHours: boolean
  /** Throws an `InputError` where the list contradicts the shop. */
  accept(): Project
}

/** Gives the list, in clock minutes, with one part of the shop, and tells what that added. */
type Keeper = (list: Instance, shop: KeptShop, tell: (gain: string) => void) => Instance

/** Null where the list is of another shop, or already says all that the shop would. */
export function offerShop(fresh: Project, shop: KeptShop): ShopOffer | null {
  const { instance, revision } = fresh.desk.data
  const namesNoMachines = fresh.mapping.machines !== undefined
  const isKnown = ({ id }: Machine): boolean => shop.rules.machines.some((machine) => machine.id === id)
  if (!namesNoMachines && !instance.machines.some(isKnown)) return null

  const gains: string[] = []
  let list = toClockTime(instance).clockTime
  if (!instance.machines.some(isKnown)) list = onOneMachine(list, shop.rules.machines[0].id)
  // The reader takes one of each tool where the list has no sheet of counts.
  if (!fresh.mapping.sheets?.some(({ kind }) => kind === 'tools')) list = withoutCountsOfOne(list)
  for (const keep of [keepMachines, keepHours, keepDowntime, keepChangeovers, keepTools, keepAgv]) {
    list = keep(list, shop, (gain) => gains.push(gain))
  }
  const { aim, display } = shop
  if (!isSame(aim, DEFAULT_AIM))
    gains.push(`Plan for ${MEASURES[aim.first].goal}, with the same tie-breaks and tolerances`)
  if (Object.keys(display).length > 0) gains.push('Your columns, labels and colours')
  const losesHours = !list.calendar && !!shop.rules.calendar && hasClosedHours(shop.rules.calendar)
  if (gains.length === 0 && !losesHours) return null
  return {
    gains,
    losesHours,
    accept() {
      const data = { instance: validateInstance(toPlanTime({ clockTime: list })), revision }
      return { ...fresh, aim, display, desk: { data, planned: null } }
    },
  }
}

/** For a list with one time for each job, whose machines were only counted. */
function onOneMachine(list: Instance, id: string): Instance {
  return { ...list, machines: [{ id }], jobs: list.jobs.map((job) => ({ ...job, times: [job.times[0]] })) }
}

function withoutCountsOfOne(list: Instance): Instance {
  return { ...list, tools: list.tools?.map((tool) => (tool.count === 1 ? { id: tool.id } : tool)) }
}

const keepMachines: Keeper = (list, { rules, paces }, tell) => {
  const places = new Map(list.machines.map(({ id }, place) => [id, place]))
  const added = rules.machines.flatMap(({ id }, place) => (places.has(id) ? [] : { id, ...paces[place] }))
  const [timed, idle] = [
    added.filter(({ like }) => places.has(like)),
    added.filter(({ like }) => !places.has(like)),
  ]
  if (timed.length > 0) {
    tell(
      `Machines that the list does not name: ${formatList(timed.map(({ id, like }) => `${id} (times as on ${like}, at its old speed)`))}`,
    )
  }
  if (idle.length > 0)
    tell(`Machines that the list has no times for, and so no jobs: ${formatList(idle.map(({ id }) => id))}`)
  const jobs = list.jobs.map((job) => {
    const more = added.map(({ like, speed }) => {
      const time = job.times[places.get(like) ?? -1] ?? null
      return time === null ? null : time / speed
    })
    return more.length > 0 ? { ...job, times: [...job.times, ...more] } : job
  })
  return { ...list, jobs, machines: [...list.machines, ...added.map(({ id }) => ({ id }))] }
}

const keepHours: Keeper = (list, { rules: { calendar: kept } }, tell) => {
  const { calendar } = list
  if (!calendar || !kept) return list
  const { start } = createClock(calendar)
  const isAhead = (date: string, days = 0): boolean => parseWallClock(date)! + days * MINUTES_PER_DAY > start
  const hasWeek = (machine: string): boolean =>
    !!calendar.machineShifts?.some((week) => week.machine === machine)
  const weeks = kept.machineShifts?.filter(({ machine }) => !hasWeek(machine)) ?? []
  // A holiday reaches into the next day, by the night shift that does not start.
  const holidays = missingFrom(calendar.holidays, kept.holidays).filter((day) => isAhead(day, 2))
  const overtime = missingFrom(calendar.overtime, kept.overtime).filter(({ to }) => isAhead(to))
  const closures = missingFrom(calendar.closures, kept.closures).filter(({ to }) => isAhead(to))
  const parts = [
    !calendar.shifts && kept.shifts && "the week's shifts",
    weeks.length > 0 && `the own week of ${formatList(weeks.map(({ machine }) => machine))}`,
    holidays.length > 0 && formatCount(holidays.length, 'holiday'),
    overtime.length > 0 && 'overtime that is still ahead',
    closures.length > 0 && formatCount(closures.length, 'closure'),
  ].filter(Boolean)
  if (parts.length === 0) return list
  tell(`Working hours: ${parts.join('; ')}`)
  const joined: Calendar = withoutEmpty({
    ...calendar,
    shifts: calendar.shifts ?? kept.shifts,
    machineShifts: [...(calendar.machineShifts ?? []), ...weeks],
    holidays: [...(calendar.holidays ?? []), ...holidays].sort(),
    overtime: [...(calendar.overtime ?? []), ...overtime],
    closures: [...(calendar.closures ?? []), ...closures],
  })
  return { ...list, calendar: joined }
}

/** Without dates on both sides, nobody knows which of the old minutes lie ahead. */
const keepDowntime: Keeper = (list, { rules }, tell) => {
  if (!list.calendar || !rules.calendar) return list
  const offset = createClock(rules.calendar).start - createClock(list.calendar).start
  const named = new Set<string>()
  const machines = list.machines.map((machine): Machine => {
    const old = rules.machines.find(({ id }) => id === machine.id)
    const joined = (kind: 'downtime' | 'breaks'): Interval[] => {
      const moved = old?.[kind]?.map(({ from, to }) => ({ from: from + offset, to: to + offset }))
      const ahead = missingFrom(machine[kind], moved).filter(({ to }) => to > 0)
      if (ahead.length > 0) named.add(machine.id)
      return [...(machine[kind] ?? []), ...ahead]
    }
    return withoutEmpty({ ...machine, downtime: joined('downtime'), breaks: joined('breaks') })
  })
  if (named.size > 0) tell(`Downtime that is still ahead on ${formatList([...named])}`)
  return { ...list, machines }
}

const keepChangeovers: Keeper = (list, { rules }, tell) => {
  const { changeovers = [] } = list
  const stated = new Set(changeovers.map(({ from, to, machine }) => JSON.stringify([from, to, machine])))
  const added =
    rules.changeovers?.filter(({ from, to, machine }) => !stated.has(JSON.stringify([from, to, machine]))) ??
    []
  if (added.length === 0) return list
  tell(formatCount(added.length, 'changeover'))
  return { ...list, changeovers: [...changeovers, ...added] }
}

const keepTools: Keeper = (list, { rules }, tell) => {
  const tools = new Map(list.tools?.map((tool) => [tool.id, tool]))
  const added = (rules.tools ?? []).filter(
    ({ id, count = 1 }) => !tools.has(id) || (count > 1 && tools.get(id)!.count === undefined),
  )
  if (added.length === 0) return list
  tell(`Tools: ${formatList(added.map(({ id, count = 1 }) => `${count} × ${id}`))}`)
  for (const tool of added) tools.set(tool.id, tool)
  return { ...list, tools: [...tools.values()] }
}

const keepAgv: Keeper = (list, { rules }, tell) => {
  const settingsOf = ({ periodLength, loadMax, horizon }: Instance): Partial<Instance> =>
    withoutEmpty({ periodLength, loadMax, horizon })
  const unserved = new Set(rules.machines.filter(({ agv }) => agv === false).map(({ id }) => id))
  const machines = list.machines.map((machine) =>
    unserved.has(machine.id) ? { agv: false, ...machine } : machine,
  )
  const joined = { ...list, ...settingsOf(rules), ...settingsOf(list), machines }
  const agvOf = (instance: Instance): unknown => [
    settingsOf(instance),
    instance.machines.map(({ agv }) => agv),
  ]
  if (!isSame(agvOf(joined), agvOf(list)))
    tell("The AGV's period, its capacity and the machines that it serves")
  return joined
}

function missingFrom<T>(stated: T[] = [], kept: T[] = []): T[] {
  return kept.filter((item) => !stated.some((other) => isSame(item, other)))
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}
