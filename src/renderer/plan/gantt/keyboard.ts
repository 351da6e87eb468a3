import { placeAt } from '@shared/desk/move'
import type { ScheduledJob } from '@shared/desk/schedule'
import { ZOOM_STEP, type Controls } from './controls'
import { nearestJob } from './frame'
import type { Lane } from './lanes'
import type { Carried } from './use-carry'

type Keys = Partial<Record<string, () => void>>

export const KEY_HELP = {
  reading: 'Arrow keys select a job. Plus and minus zoom, and 0 shows the whole plan.',
  editing: 'P pins or unpins the job, and in a machine’s lane Enter picks it up.',
  carrying: 'Arrow keys move it, Enter drops it, and Escape cancels.',
}

export function keyHandler(
  controls: Controls,
  togglePin: (entry: ScheduledJob) => void,
): (event: KeyboardEvent) => void {
  const { viewport, carry } = controls
  const zoomIn = (): void => viewport.zoom(ZOOM_STEP)
  const zoomKeys: Keys = {
    '+': zoomIn,
    '=': zoomIn,
    '-': () => viewport.zoom(1 / ZOOM_STEP),
    '0': viewport.fit,
  }

  return (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const keys = carry.carried.value
      ? carryingKeys(controls, carry.carried.value)
      : selectingKeys(controls, togglePin)
    const action = keys[event.key] ?? zoomKeys[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }
}

function selectingKeys(
  { schedule, lanes, selected, carry, isEditable }: Controls,
  togglePin: (entry: ScheduledJob) => void,
): Keys {
  const { all, kind, indexOf } = lanes.value
  const entry = selected.value
  const select = (next: ScheduledJob | undefined) => (): void => {
    selected.value = next ?? entry
  }
  const lane = entry && indexOf(entry)
  if (!entry || lane === undefined) {
    const first = select([...schedule.value.jobs.values()].find((other) => indexOf(other) !== undefined))
    return { ArrowLeft: first, ArrowRight: first, ArrowUp: first, ArrowDown: first }
  }
  const own = all[lane].jobs
  // A job with several tools is in several lanes, and its first one stands for it.
  const across = (others: Lane[]): ScheduledJob | undefined => {
    const firstIn = (other: Lane): ScheduledJob[] =>
      other.jobs.filter((each) => all[indexOf(each)!] === other)
    const next = others.find((other) => firstIn(other).length > 0)
    return next && nearestJob(firstIn(next), middleOf(entry))
  }
  const pickUp = (): void => carry.pickUp(entry)
  const pin = (): void => togglePin(entry)
  return {
    ArrowLeft: select(own[own.indexOf(entry) - 1]),
    ArrowRight: select(own[own.indexOf(entry) + 1]),
    ArrowUp: select(across(all.slice(0, lane).reverse())),
    ArrowDown: select(across(all.slice(lane + 1))),
    Home: select(own[0]),
    End: select(own.at(-1)),
    Escape: () => (selected.value = undefined),
    ...(isEditable() && { p: pin, P: pin }),
    ...(isEditable() && kind === 'machine' && { Enter: pickUp, ' ': pickUp }),
  }
}

function carryingKeys({ schedule, carry }: Controls, { entry, place, outcome }: Carried): Keys {
  const { sequences } = schedule.value
  const last = sequences[place.machineIndex].jobs.length - (place.machineIndex === entry.machineIndex ? 1 : 0)
  const along = (position: number) => (): void =>
    carry.carryTo({ machineIndex: place.machineIndex, position: Math.max(0, Math.min(last, position)) })
  const across = (lane: number) => (): void => {
    const moment = middleOf(
      outcome && 'row' in outcome && place.machineIndex === entry.machineIndex ? outcome : entry,
    )
    if (sequences[lane]) carry.carryTo(placeAt(schedule.value, entry, lane, moment))
  }
  return {
    ArrowLeft: along(place.position - 1),
    ArrowRight: along(place.position + 1),
    Home: along(0),
    End: along(last),
    ArrowUp: across(place.machineIndex - 1),
    ArrowDown: across(place.machineIndex + 1),
    Enter: carry.drop,
    ' ': carry.drop,
    Escape: carry.cancel,
  }
}

function middleOf({ row }: Pick<ScheduledJob, 'row'>): number {
  return (row.start + row.end) / 2
}
