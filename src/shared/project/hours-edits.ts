/** Edits of the working hours. All dates stay as they are, while their plan minutes may change. */
import { withCalendar } from '../model/clock-time'
import type { Calendar, DatedHours, Instance, Shift } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import { machinesWithOwnHours } from '../model/working-hours'

/** For an instance that has a start. */
export function withHours(instance: Instance, changes: Omit<Calendar, 'start'>): Instance {
  const { shifts, ...rest } = { ...instance.calendar!, ...changes }
  // An empty week is refused, and must not turn into one around the clock.
  return withCalendar(instance, { ...withoutEmpty(rest), ...(shifts && { shifts }) })
}

/** Undefined where the machine works the plant's week. */
export function ownWeekOf({ machineShifts = [] }: Calendar, machine: string): Shift[] | undefined {
  const weeks = machineShifts.filter((week) => week.machine === machine)
  return weeks.length > 0 ? weeks.flatMap(({ shifts }) => shifts) : undefined
}

/** Without `shifts` the machine goes back to the plant's week. */
export function setOwnWeek(instance: Instance, machine: string, shifts: Shift[] | undefined): Instance {
  const others = instance.calendar?.machineShifts?.filter((week) => week.machine !== machine) ?? []
  return withHours(instance, { machineShifts: shifts ? [...others, { machine, shifts }] : others })
}

export function hasOwnHours({ calendar }: Instance, machine: string): boolean {
  return !!calendar && machinesWithOwnHours(calendar).includes(machine)
}

/** Hands a machine's week, overtime and closures to its `heirs`: a new id, itself and a twin, or nobody. */
export function passHoursOn(calendar: Calendar, machine: string, heirs: string[]): Calendar {
  const heirsOf = (id: string): string[] => (id === machine ? heirs : [id])
  const passOn = (list: DatedHours[] = []): DatedHours[] =>
    list
      .map((dated) => (dated.machines ? { ...dated, machines: dated.machines.flatMap(heirsOf) } : dated))
      .filter(({ machines }) => machines?.length !== 0)
  return withoutEmpty({
    ...calendar,
    machineShifts: calendar.machineShifts?.flatMap((week) =>
      heirsOf(week.machine).map((id) => ({ ...week, machine: id })),
    ),
    overtime: passOn(calendar.overtime),
    closures: passOn(calendar.closures),
  })
}

export interface DatedChange extends DatedHours {
  kind: 'overtime' | 'closures'
}

/** Overtime and closures together, in the order of their dates. */
export function datedHoursOf(calendar: Calendar): DatedChange[] {
  return (['overtime', 'closures'] as const)
    .flatMap((kind) => calendar[kind]?.map((hours) => ({ ...hours, kind })) ?? [])
    .sort((a, b) => a.from.localeCompare(b.from))
}

/** Replaces all overtime and closures. */
export function setDatedHours(instance: Instance, changes: DatedChange[]): Instance {
  const ofKind = (wanted: DatedChange['kind']): DatedHours[] =>
    changes.flatMap(({ kind, ...hours }) => (kind === wanted ? withoutEmpty(hours) : []))
  return withHours(instance, { overtime: ofKind('overtime'), closures: ofKind('closures') })
}
