import { splitUnit, type Label } from './header-units'
import { HINTS, keysOf, Lexicon, UNIT_NAMES, wordsOf } from './lexicon'
import { COLUMN_WORDS } from './vocabulary'

export type Concept = keyof typeof COLUMN_WORDS

/** How well a header fits a concept. */
export const FIT = { sure: 3, likely: 2, contained: 1 } as const

/** All that a header's words say, before its values are seen. */
export interface Header extends Label {
  fits: Partial<Record<Concept, number>>
  /** Its words rule out a machine: a price, an old start, a customer's number. */
  isOther: boolean
  /** The name of the machine, if it is one: `Drill 1` of `Time on Drill 1 (min)`. */
  machine: string
  hasMachineWord: boolean
}

const COLUMNS = new Lexicon(COLUMN_WORDS)
/** Concepts that a longer header may hold, as in "Confirmed delivery date". */
const CONTAINABLE: Concept[] = [
  'due',
  'release',
  'weight',
  'priority',
  'piece-time',
  'time',
  'quantity',
  'speed',
]
const ALWAYS_CONTAINABLE: Concept[] = ['from', 'to', 'available', 'setup', 'holiday', 'family']
const GLUED_FILLER = /^(.{2,}?)s?(nummer|nr|number|no|id|name|code|datum|date)$/
const LONGEST_HEADER = 80

/** A planner ends a header with this to have the column carried along and never read. */
export const OWN_MARK = ' (info)'

const known = new Map<string, Header>()

/** Remembers its answers, as each cell near the top of a sheet is tried as a header many times. */
export function readHeader(text: string): Header {
  if (known.size > 20_000) known.clear()
  if (!known.has(text)) known.set(text, parseHeader(text))
  return known.get(text)!
}

/** The header under which a column of the planner's own is read back as just that. */
export function ownHeader(name: string): string {
  const { fits, hasMachineWord, isOther } = readHeader(name)
  const isHarmless = Object.keys(fits).every((concept) => concept === 'quantity' || concept === 'product')
  return isHarmless && (isOther || !(hasMachineWord || /\d/.test(name))) && !name.endsWith(OWN_MARK)
    ? name
    : name + OWN_MARK
}

function parseHeader(text: string): Header {
  if (text.toLowerCase().endsWith(OWN_MARK) || text.length > LONGEST_HEADER) {
    return { name: text, machine: text, fits: {}, isOther: true, hasMachineWord: false }
  }
  const label = splitPeriod(splitUnit(text))
  const keys = keysOf(label.name)
  const hints = HINTS.within(keys).map(({ meaning }) => meaning)
  const isPhysical = /[([]\s*(k?g|t|lbs?)\s*[)\]]/i.test(text)
  const isOther = isPhysical || hints.includes('other') || hints.includes('party') || /[€$£¥%]/.test(text)
  const machine = withoutTimePhrase(label.name)
  const hasMachineWord = hints.includes('machine') || /^m[ _-]?\d+$/i.test(machine)

  const isOneMachine = hasMachineWord && /\d|\s\p{L}$/u.test(machine)

  const fits = isOneMachine || isPhysical ? {} : { ...exactFits(keys), ...exactFits(keysOf(text)) }
  if (keys.length === 0 && (label.unit ?? label.per) && !['percent', 'periods'].includes(label.unit ?? '')) {
    fits.time = FIT.likely
    if (label.unit === 'pieces-per-hour') fits.speed = FIT.sure
  }
  if (text === '#') fits.id = FIT.contained
  if (Object.keys(fits).length === 0) {
    for (const { meaning, from, to } of COLUMNS.within(keys)) {
      const phrase = keys.slice(from, to).join('')
      const rest = HINTS.within([...keys.slice(0, from), ...keys.slice(to)])
      const isSpoilt =
        isPhysical ||
        isOneMachine ||
        rest.some((hint) => hint.meaning === 'other' || hint.meaning === 'former')
      const canHold = ALWAYS_CONTAINABLE.includes(meaning) || (CONTAINABLE.includes(meaning) && !isSpoilt)
      const isEnd = (meaning === 'from' || meaning === 'to') && from === 0
      if (canHold && (phrase.length > 2 || isEnd)) fits[meaning] = FIT.contained
    }
    if (fits.due ?? fits.release ?? fits.setup) delete fits.time
  }
  const per = label.per ?? (fits['piece-time'] || holdsPieceTime(keys) ? 'piece' : undefined)
  return {
    ...label,
    per,
    fits,
    machine,
    hasMachineWord,
    isOther: isOther || (hints.includes('former') && !hasMachineWord),
  }
}

function exactFits(keys: string[]): Header['fits'] {
  const isFiller = (key: string): boolean => HINTS.is('filler', key) || HINTS.is('article', key)
  const core = keys.slice(
    keys.findIndex((key) => !isFiller(key)),
    keys.findLastIndex((key) => !isFiller(key)) + 1,
  )
  const unglued = GLUED_FILLER.exec(keys.join(''))?.[1] ?? ''
  const spellings = [
    keys,
    keys.slice(0, -1),
    keys.slice(1),
    core,
    [unglued],
    keys.filter((key) => !HINTS.is('filler', key)),
  ]
  const isAllowed = [
    true,
    isFiller(keys.at(-1) ?? ''),
    isFiller(keys[0] ?? ''),
    true,
    unglued.length > 1,
    true,
  ]
  const entries = spellings
    .map((spelling, at) =>
      isAllowed[at] && (at === 0 || spelling.join('').length > 1) ? COLUMNS.entriesOf(spelling) : [],
    )
    .find((found) => found.length > 0)
  const fits: Header['fits'] = Object.fromEntries(
    (entries ?? []).map(({ meaning, sure }) => [meaning, sure ? FIT.sure : FIT.likely]),
  )
  // "Order date" is not the order, nor "Machine date" the machine.
  if (/(^|\s)(date|fecha)(\s|$)|(date|datum)$/.test(keys.join(' '))) {
    for (const concept of ['id', 'machine', 'product'] as const) delete fits[concept]
  }
  return fits
}

/** `Période de lancement`, `Freigabeperiode`, `Release period no.` */
function splitPeriod(label: Label): Label {
  const words = wordsOf(label.name)
  const word = words.find(({ key }) => UNIT_NAMES.is('periods', key))
  const rest = word
    ? label.name.slice(0, word.from) + label.name.slice(word.to)
    : label.name.replace(/s?periode$/i, '')
  const { release, due } = exactFits(keysOf(rest))
  return rest !== label.name && (release ?? due) ? { name: rest.trim(), unit: 'periods' } : label
}

function holdsPieceTime(keys: string[]): boolean {
  return COLUMNS.within(keys).some(
    ({ meaning, from, to }) => meaning === 'piece-time' && keys.slice(from, to).join('').length > 2,
  )
}

function withoutTimePhrase(name: string): string {
  const words = wordsOf(name)
  const keys = words.map(({ key }) => key)
  const rests = COLUMNS.within(keys).flatMap(({ meaning, from, to }) => {
    if (meaning !== 'time' && meaning !== 'piece-time') return []
    if (keys.slice(from, to).join('').length < 3 && name[words[to - 1].to] !== '_') return []
    if (to - from > 1 && HINTS.is('machine', keys[to - 1])) return []
    if (from === 0 && to < keys.length) return [name.slice(words[to].from)]
    return from > 0 && to === keys.length ? [name.slice(0, words[from - 1].to)] : []
  })
  const rest = rests.find((text) => /\p{L}/u.test(text)) ?? name
  const [first, second] = wordsOf(rest)
  const bare = second && rest[first.to] === ' ' && HINTS.is('in', first.key) ? rest.slice(second.from) : rest
  return bare.includes('(') ? bare : bare.replace(/\)$/, '')
}
