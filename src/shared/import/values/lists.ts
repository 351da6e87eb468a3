import type { Cell } from '../files/sheet'
import { isBarred, lookOf } from './marks'

export interface ListedTime {
  machine?: string
  time: string
}

const ARROW = /\s*(?:-+>|=>|[>→⇒])\s*/

/** `a, b` of `[a, b]` */
export function unbracketed(text: string): string {
  return text.replace(/^[[({]([^[\](){}]*)[\])}]$/s, '$1')
}

/** Whether a list is written as a route: `Saw > Mill > Wash`. */
export function isRoute(text: string): boolean {
  return /\S\s*(->|=>|[>→⇒])\s*\S/.test(text)
}

/** The names of `Saw > Mill`, `Saw, Mill` or `M3-M1-M2`, in their order. */
export function splitRoute(text: string): string[] {
  const plain = unbracketed(text)
  const isDashed = /^(\p{L}*)\d+([- ]\1\d+)+$/u.test(plain)
  return plain.split(isRoute(plain) ? ARROW : isDashed ? /[- ]/ : /\s*[,;|\n]\s*| [-–] /).filter(Boolean)
}

/** The times of `[86, 66, 39]`, `86/66/-` or `M1: 30; M2: 45`. Undefined for anything else. */
export function splitTimes(cell: Cell, isAmongLists = false): ListedTime[] | undefined {
  if (typeof cell !== 'string' || /^[\d.]*$/.test(cell)) return undefined
  const plain = unbracketed(cell)
  // Among lists, `100,200,300` is no number and `10/12/20` no date.
  if (plain === cell && lookOf(cell) !== 'text' && !isAmongLists) return undefined
  const separator = [ARROW, /[;|\n]/, /, /, /\//, /,/, /(?<=\d) +(?=\d)/].find((mark) => mark.test(plain))
  const times = (separator ? plain.split(separator) : [plain]).map((item): ListedTime => {
    const [, machine, time] = /^['"]?(.*\p{L}.*?)['"]?\s*[:=(]\s*([^:=()]+)\)?$/u.exec(item.trim()) ?? []
    return machine ? { machine, time } : { time: item.trim() }
  })
  const isTime = ({ time }: ListedTime): boolean => ['number', 'duration'].includes(lookOf(time))
  const isList = times.length > 1 || plain !== cell || times[0].machine !== undefined
  return isList &&
    times.some(isTime) &&
    times.every((entry) => isTime(entry) || isBarred(entry.time || undefined))
    ? times
    : undefined
}

/** Whether most of the cells list times. */
export function areTimeLists(cells: Cell[]): boolean {
  return cells.filter((cell) => splitTimes(cell)).length * 2 > cells.length
}
