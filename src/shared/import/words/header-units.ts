import type { Per, Unit } from '../mapping/roles'
import { HINTS, keysOf, UNIT_NAMES, wordsOf } from './lexicon'

export interface Measure {
  unit?: Unit
  per?: Per
  /** What a rate counts, or a time is for, where that is not pieces: `m2` of `m²/min` and of `min/m²`. */
  size?: string
}

export interface Label extends Measure {
  /** The header without its unit. */
  name: string
}

const BRACKETS = /[([{【]([^()[\]{}【】]*)[)\]}】]/g
const RATE_BY: Partial<Record<Unit, Unit>> = {
  hours: 'pieces-per-hour',
  minutes: 'pieces-per-minute',
  seconds: 'pieces-per-second',
}
const BATCHES = new Map<string, Per>([
  ['100', 'hundred'],
  ['1000', 'thousand'],
])

/** Takes the unit off a header: `Due [h]`, `time_min`, `Minutes per piece`, `Hours on Drill 1`. */
export function splitUnit(header: string): Label {
  let measure: Measure = {}
  const name = header.replace(BRACKETS, (whole, inside: string) => {
    const found =
      measureOfText(inside) ?? bracketedUnit(keysOf(inside)) ?? ratioIn(inside) ?? openingUnit(keysOf(inside))
    measure = { ...measure, ...found }
    return found ? ' ' : whole
  })

  const { name: bare, ...stated } = splitRatio(name) ??
    splitEnding(name) ??
    splitOpening(name) ?? { name, ...innerUnit(name) }
  return { ...stated, ...measure, name: trimmed(bare) }
}

/** `m2/min`, `kg per hour`, `min/m`. Money and hours a day are no rates of work. */
function ratioIn(text: string): Measure | undefined {
  const sides = /^\s*([\p{L}\d²³.]+)\s*(?:\/| (?:per|pro|par|por) )\s*([\p{L}\d²³.]+)\s*$/u
    .exec(text)
    ?.slice(1)
  if (!sides || !sides.every((side) => /^\p{L}/u.test(side))) return undefined
  const [above, below] = sides.map((side) => (/^m$/i.test(side) ? undefined : UNIT_NAMES.meaningOf(side)))
  const size = sizeNamed(sides[above ? 1 : 0])
  if (Boolean(above) === Boolean(below) || /^(eur|usd|gbp|chf|cost|week|shift|month)$/.test(size))
    return undefined
  const ofWork = HINTS.is('piece', size) ? {} : { size }
  if (below) return RATE_BY[below] && { unit: RATE_BY[below], ...ofWork }
  return HINTS.is('lot', size) ? undefined : { unit: above, per: 'piece', ...ofWork }
}

/** `Speed m/min`; not `Saw/min`, which is the time on the saw. */
function splitRatio(name: string): Label | undefined {
  const [, rest, ratio] = /^(.*\p{L}{3}.*?)[ ,]+((?:[a-z]{1,3}[23²³]?|sheets)\/\S+)$/u.exec(name) ?? []
  const whole = / per /.test(name) && !measureOfText(name) ? ratioIn(name) : undefined
  if (whole) return { ...whole, name: '' }
  const measure = ratio && !measureOfText(ratio) ? ratioIn(ratio) : undefined
  return measure && { ...measure, name: rest }
}

/** The same for `m²`, `M2` and `sqm`, and for `sheet` and `sheets`. */
export function sizeNamed(text: string): string {
  return keysOf(text.normalize('NFKC'))
    .join('')
    .replace(/^(sqm|qm)$/, 'm2')
    .replace(/^(met(er|re)s?|lfm)$/, 'm')
    .replace(/(?<=..)s$/, '')
}

function splitEnding(name: string): Label | undefined {
  const words = wordsOf(name)
  for (const [at, { from, key }] of words.entries()) {
    const afterSlash = name.slice(0, from).trimEnd().endsWith('/')
    const isLoneLetter = at === words.length - 1 && key.length === 1 && !afterSlash
    const measure = isLoneLetter
      ? undefined
      : measureOfKeys(
          words.slice(at).map((word) => word.key),
          afterSlash,
        )
    if (measure) return { ...measure, name: name.slice(0, from) }
  }
  return undefined
}

/** `Hours on Drill 1`, `Days until due`; not `Day 1`. */
function splitOpening(name: string): Label | undefined {
  const [first, second, third] = wordsOf(name)
  const unit = first?.key.length > 2 ? openingUnit([first.key])?.unit : undefined
  if (!unit || unit === 'periods' || !second || /^\d/.test(second.key)) return undefined
  return { unit, name: name.slice(third && HINTS.is('in', second.key) ? third.from : first.to) }
}

/** `Due, hours from now`, `Time (decimal hours)`, `Maschinenstunden`, `Speed %` */
function innerUnit(name: string): Measure {
  const keys = keysOf(name)
  const found = UNIT_NAMES.within(keys).find(
    ({ meaning, sure, from }) =>
      sure && meaning !== 'periods' && keys[from].length > 2 && keys[from] !== 'second',
  )
  return name.includes('%') ? { unit: 'percent' } : found ? { unit: found.meaning } : {}
}

/** The unit that a text is, with nothing else in it: `min/pc`, `in hours`, `hh:mm`, `%`. */
export function measureOfText(text: string): Measure | undefined {
  const plain = text.replace(/[()[\]\s]/g, '').toLowerCase()
  if (plain === '%') return { unit: 'percent' }
  if (/^(mm?|min):(ss?|se[ck])$/.test(plain)) return { unit: 'minutes-seconds' }
  if (/^(hh?|std):(mm?|min)(:ss)?$/.test(plain)) return { unit: 'hours' }
  return measureOfKeys(keysOf(text), plain.startsWith('/'))
}

/** In a column of units, a bare `piece` or `lot` is one too. */
export function measureOfCell(text: string): Measure | undefined {
  return measureOfText(text) ?? measureOfText(`/${text}`)
}

function measureOfKeys(keys: string[], afterSlash: boolean): Measure | undefined {
  const measure: Measure = {}
  const opensWithPer = afterSlash || HINTS.is('per', keys[0] ?? '')
  let divides = afterSlash
  for (const [at, key] of keys.entries()) {
    const [named] = UNIT_NAMES.entriesOf([key])
    const isAfterUnit = divides || measure.unit !== undefined
    if (named && !measure.unit && (named.sure || divides)) {
      // Pieces before the time make a rate: "pcs/h", but "per piece, h".
      if (measure.per && !opensWithPer)
        return named.meaning === 'hours' && (divides || key.length < 4)
          ? { unit: 'pieces-per-hour' }
          : undefined
      measure.unit = named.meaning
    } else if (HINTS.is('per', key)) {
      divides = true
      if (key === 'each') measure.per = 'piece'
    } else if (HINTS.is('piece', key)) measure.per ??= 'piece'
    else if (HINTS.is('lot', key) && isAfterUnit) measure.per = 'lot'
    else if (BATCHES.has(key) && isAfterUnit && (divides || keys[0] !== 'm')) measure.per = BATCHES.get(key)
    else if (!HINTS.is('in', key) || at === keys.length - 1) return undefined
  }
  return (measure.unit ?? (measure.per && divides)) ? measure : undefined
}

/** In brackets, a word that has other meanings too is a unit: `(sn)`, `(時間/個)`. */
function bracketedUnit([first = '', ...rest]: string[]): Measure | undefined {
  const unit = UNIT_NAMES.entriesOf([first])[0]?.meaning
  const basis = rest.length === 0 ? {} : measureOfKeys(rest, true)
  return unit && basis && !basis.unit ? { ...basis, unit } : undefined
}

/** `minutes from start`, `Days until due` */
function openingUnit([first = '']: string[]): Measure | undefined {
  const named = UNIT_NAMES.entriesOf([first])[0]
  return named?.sure && (first.length > 1 || first === 'h') ? { unit: named.meaning } : undefined
}

function trimmed(name: string): string {
  return name.replace(/\s+/g, ' ').replace(/^[\s,:;/_-]+|[\s,:;/_*([-]+$/g, '')
}
