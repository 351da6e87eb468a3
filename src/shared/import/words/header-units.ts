import type { Per, Unit } from '../roles'
import { HINTS, keysOf, UNIT_NAMES, wordsOf } from './lexicon'

export interface Measure {
  unit?: Unit
  per?: Per
}

export interface Label extends Measure {
  /** The header without its unit. */
  name: string
}

const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g
const BATCHES: Record<string, Per> = { 100: 'hundred', 1000: 'thousand' }

/** Takes the unit off a header: `Due [h]`, `time_min`, `Minutes per piece`, `Hours on Drill 1`. */
export function splitUnit(header: string): Label {
  let measure: Measure = {}
  const name = header.replace(BRACKETS, (whole, inside: string) => {
    const found = measureOfText(inside) ?? openingUnit(keysOf(inside))
    measure = { ...measure, ...found }
    return found ? ' ' : whole
  })

  const words = wordsOf(name)
  const keys = words.map(({ key }) => key)
  for (const [at, { from, key }] of words.entries()) {
    // In "Press H" the letter names the machine.
    const isName =
      at === words.length - 1 && at > 0 && key.length === 1 && /[\s-]\p{Lu}$/u.test(name.trimEnd())
    const ending = isName
      ? undefined
      : measureOfKeys(keys.slice(at), name.slice(0, from).trimEnd().endsWith('/'))
    if (ending && (at > 0 || keys.join('').length > 1)) {
      return { ...ending, ...measure, name: trimmed(name.slice(0, from)) }
    }
  }
  const opening = keys[0]?.length > 2 ? openingUnit(keys) : undefined
  if (opening && opening.unit !== 'periods' && keys[1] && !/^\d/.test(keys[1])) {
    return { ...opening, ...measure, name: trimmed(name.slice(words[0].to)) }
  }
  return { ...(name.includes('%') && { unit: 'percent' }), ...measure, name: trimmed(name) }
}

/** The unit that a text is, with nothing else in it: `min/pc`, `in hours`, `hh:mm`, `%`. */
export function measureOfText(text: string): Measure | undefined {
  const plain = text.replace(/[()[\]\s]/g, '').toLowerCase()
  if (plain === '%') return { unit: 'percent' }
  if (/^(mm?|min):(ss?|se[ck])$/.test(plain)) return { unit: 'minutes-seconds' }
  if (/^(hh?|std):(mm?|min)(:ss)?$/.test(plain)) return { unit: 'hours' }
  return measureOfKeys(keysOf(text), plain.startsWith('/'))
}

function measureOfKeys(keys: string[], afterSlash: boolean): Measure | undefined {
  let unit: Unit | undefined
  let per: Per | undefined
  let batch: Per | undefined
  let divides = afterSlash
  for (const [at, key] of keys.entries()) {
    const named = UNIT_NAMES.entriesOf([key])[0]
    if (named && !unit && (named.sure || divides)) {
      if (per && !(per === 'piece' && named.meaning === 'hours') && !afterSlash && !HINTS.is('per', keys[0]))
        return
      if (per && !afterSlash && !HINTS.is('per', keys[0])) return { unit: 'pieces-per-hour' }
      unit = named.meaning
    } else if (HINTS.is('per', key)) {
      divides = true
      if (key === 'each') per = 'piece'
    } else if (HINTS.is('piece', key)) per = batch ?? 'piece'
    else if (HINTS.is('lot', key) && (divides || unit)) per = 'lot'
    else if (key in BATCHES && (divides || unit)) per = batch = BATCHES[key]
    else if (!HINTS.is('in', key) || at === keys.length - 1) return undefined
  }
  if (!unit && !(per && divides)) return undefined
  return { ...(unit && { unit }), ...(per && { per }) }
}

/** `minutes from start`, `Days until due` */
function openingUnit([first = '']: string[]): Measure | undefined {
  const named = UNIT_NAMES.entriesOf([first])[0]
  return named?.sure && (first.length > 1 || first === 'h') ? { unit: named.meaning } : undefined
}

function trimmed(name: string): string {
  return name.replace(/\s+/g, ' ').replace(/^[\s,:;/_-]+|[\s,:;/_*([-]+$/g, '')
}
