import { placeAt } from '@shared/desk/move'
import type { ScheduledJob } from '@shared/desk/schedule'
import { ZOOM_STEP, type Controls } from './controls'
import { nearestJob } from './frame'
import type { Carried } from './use-carry'

type Keys = Partial<Record<string, () => void>>

export const KEY_HELP = {
  reading: 'Arrow keys select a job. Plus and minus zoom, and 0 shows the whole plan.',
  editing: 'Enter picks the job up, and P pins or unpins it.',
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
  { schedule, selected, carry, isEditable }: Controls,
  togglePin: (entry: ScheduledJob) => void,
): Keys {
  const { lanes, jobs } = schedule.value
  const entry = selected.value
  const select = (next: ScheduledJob | undefined) => (): void => {
    selected.value = next ?? entry
  }
  if (!entry) {
    const first = select(jobs.values().next().value)
    return { ArrowLeft: first, ArrowRight: first, ArrowUp: first, ArrowDown: first }
  }
  const own = lanes[entry.lane].jobs
  const across = (others: typeof lanes): ScheduledJob | undefined =>
    nearestJob(others.find((lane) => lane.jobs.length > 0)?.jobs ?? [], middleOf(entry))
  const pickUp = (): void => carry.pickUp(entry)
  const pin = (): void => togglePin(entry)
  return {
    ArrowLeft: select(own[entry.position - 1]),
    ArrowRight: select(own[entry.position + 1]),
    ArrowUp: select(across(lanes.slice(0, entry.lane).reverse())),
    ArrowDown: select(across(lanes.slice(entry.lane + 1))),
    Home: select(own[0]),
    End: select(own.at(-1)),
    Escape: () => (selected.value = undefined),
    ...(isEditable() && { Enter: pickUp, ' ': pickUp, p: pin, P: pin }),
  }
}

function carryingKeys({ schedule, carry }: Controls, { entry, place, outcome }: Carried): Keys {
  const { lanes } = schedule.value
  const last = lanes[place.lane].jobs.length - (place.lane === entry.lane ? 1 : 0)
  const along = (position: number) => (): void =>
    carry.carryTo({ lane: place.lane, position: Math.max(0, Math.min(last, position)) })
  const across = (lane: number) => (): void => {
    const moment = middleOf(outcome && 'row' in outcome && place.lane === entry.lane ? outcome : entry)
    if (lanes[lane]) carry.carryTo(placeAt(schedule.value, entry, lane, moment))
  }
  return {
    ArrowLeft: along(place.position - 1),
    ArrowRight: along(place.position + 1),
    Home: along(0),
    End: along(last),
    ArrowUp: across(place.lane - 1),
    ArrowDown: across(place.lane + 1),
    Enter: carry.drop,
    ' ': carry.drop,
    Escape: carry.cancel,
  }
}

function middleOf({ row }: Pick<ScheduledJob, 'row'>): number {
  return (row.start + row.end) / 2
}
