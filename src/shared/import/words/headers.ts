import { RATES } from '../mapping/roles'
import { memoised } from './memoised'
import { splitUnit, type Label } from './header-units'
import { HINTS, keysOf, lettersIn, Lexicon, UNIT_NAMES, VALUES, wordsOf } from './lexicon'
import { COLUMN_WORDS, type HINT_WORDS } from './vocabulary'

export type Concept = keyof typeof COLUMN_WORDS
type Hint = keyof typeof HINT_WORDS
type Fits = Partial<Record<Concept, number>>

/** How well a header fits a concept. */
export const FIT = { sure: 3, likely: 2, contained: 1 } as const

/** All that a header's words say, before its values are seen. */
export interface Header extends Label {
  fits: Fits
  /** Its words rule out a machine: a price, an old start, a customer's number. */
  isOther: boolean
  mentionsEnd: boolean
  /** The name of the machine, if it is one: `Drill 1` of `Time on Drill 1 (min)`. */
  machine: string
  hasMachineWord: boolean
}

/** A planner ends a header with this to have the column carried along and never read. */
export const OWN_MARK = ' (info)'

const COLUMNS = new Lexicon(COLUMN_WORDS)
/** A longer header may hold these, as "Confirmed delivery date" does and "Old delivery date" does not. */
const HELD_UNLESS_SPOILT: Concept[] = [
  'due',
  'release',
  'weight',
  'priority',
  'piece-time',
  'time',
  'quantity',
  'speed',
]
const HELD: Concept[] = ['from', 'to', 'available', 'setup', 'holiday', 'family', 'uptime']
const GLUED_FILLER = /^(.{2,}?)s?(nummer|nr|number|no|id|name|code|datum|date)$/
const OTHER_WIDTH = /[\uff01-\uff9f]+/g
const LONGEST_HEADER = 80

const hintsIn = memoised((text) => HINTS.within(keysOf(text)).map(({ meaning }) => meaning))

export const readHeader = memoised((text) =>
  parseHeader(text.replace(OTHER_WIDTH, (run) => run.normalize('NFKC'))),
)

/** The header of a column that a lone letter names: no due date, no hours and no grams. */
export function plainHeader(text: string): Header {
  return { name: text, machine: text, fits: {}, isOther: false, mentionsEnd: false, hasMachineWord: false }
}

/** Whether any of a text's words is such a hint. */
export function mentions(text: string, ...hints: Hint[]): boolean {
  return hintsIn(text).some((hint) => hints.includes(hint))
}

/** Whether any of a text's words name the concept, whatever else they say. */
export function holdsConcept(text: string, ...concepts: Concept[]): boolean {
  return COLUMNS.within(keysOf(text)).some(({ meaning }) => concepts.includes(meaning))
}

export function isOwnHeader(text: string): boolean {
  return text.toLowerCase().endsWith(OWN_MARK)
}

/** The header under which a column of the planner's own is read back as just that. */
export function ownHeader(name: string): string {
  const { fits, hasMachineWord, isOther } = readHeader(name)
  const hasRole = Object.keys(fits).some((concept) => concept !== 'quantity' && concept !== 'product')
  const mayBeMachine = !isOther && (hasMachineWord || /\d|(^|\s)\S$/.test(name))
  const mayBeAsked = mentions(name, 'passes', 'efficiency') || VALUES.is('held', ...keysOf(name))
  return hasRole || mayBeMachine || mayBeAsked || name.endsWith(OWN_MARK) ? name + OWN_MARK : name
}

function parseHeader(text: string): Header {
  if (isOwnHeader(text) || text.length > LONGEST_HEADER) {
    return { ...plainHeader(text), isOther: true }
  }
  const label = splitLetter(splitPeriod(splitUnit(text)))
  const keys = keysOf(label.name)
  // "Drill 2 (large size)" describes a machine; "Drill 2 (cost)" does not.
  const undescribed = label.name.replace(/(?<=\d) ?\(\p{L}+ [^()]+\)/u, '')
  const hints = new Set(HINTS.within(keysOf(undescribed)).map(({ meaning }) => meaning))
  const machine = machineIn(label.name)
  const hasMachineWord = hints.has('machine') || /^m[ _-]?\d+$/i.test(machine)
  const isOneMachine = hasMachineWord && /\d|\s\p{L}$/u.test(machine)
  const isMass = /[([]\s*(k?g|t|lbs?)\s*[)\]]/i.test(text) || /(weight|gewicht|poids|peso)[ _]g$/i.test(text)
  const isPerPiece = held(keys).some(({ meaning }) => meaning === 'piece-time')
  return {
    ...label,
    per: label.per ?? (isPerPiece || wholeFits(keys)['piece-time'] ? 'piece' : undefined),
    fits: isOneMachine || isMass ? {} : fitsOf(text, label),
    isOther:
      isMass ||
      /[€$£¥%]/.test(text) ||
      hints.has('other') ||
      hints.has('party') ||
      hints.has('cavities') ||
      hints.has('passes') ||
      (hints.has('former') && !hasMachineWord),
    mentionsEnd: hints.has('ending'),
    machine,
    hasMachineWord,
  }
}

function fitsOf(text: string, { name, unit, per }: Label): Fits {
  if (text === '#') return { id: FIT.contained }
  const keys = keysOf(name)
  const whole = { ...wholeFits(keys), ...wholeFits(keysOf(text)) }
  // "Hours", "Minutes per piece"
  if (keys.length === 0 && (unit ?? per) && unit !== 'percent' && unit !== 'periods') {
    return { ...whole, time: FIT.likely, ...(unit && RATES[unit] && { speed: FIT.sure }) }
  }
  return Object.keys(whole).length > 0 ? whole : heldFits(keys)
}

/** What the words mean as a whole, or without those such as "no." and "date" around them. */
function wholeFits(keys: string[]): Fits {
  const isFiller = (key = ''): boolean => HINTS.is('filler', key) || HINTS.is('article', key)
  const shortened = [
    isFiller(keys.at(-1)) ? keys.slice(0, -1) : [],
    isFiller(keys[0]) ? keys.slice(1) : [],
    keys.slice(
      keys.findIndex((key) => !isFiller(key)),
      keys.findLastIndex((key) => !isFiller(key)) + 1,
    ),
    [GLUED_FILLER.exec(keys.join(''))?.[1] ?? ''],
    keys.filter((key) => !HINTS.is('filler', key)),
  ].filter((spelling) => spelling.join('').length > 1)
  // Of two entries for one concept the last counts, which is that of the fuller spelling.
  const entries = [keys, ...shortened].flatMap((spelling) => COLUMNS.entriesOf(spelling)).reverse()
  // "Order date" is not the order.
  const isDate = keys.some((key) => COLUMNS.is('day', key)) || /(date|datum)$/.test(keys.join(''))
  return Object.fromEntries(
    entries
      .filter(({ meaning }) => !(isDate && ['id', 'machine', 'product'].includes(meaning)))
      .map(({ meaning, sure }) => [meaning, sure ? FIT.sure : FIT.likely]),
  )
}

function heldFits(keys: string[]): Fits {
  const fits: Fits = {}
  for (const { meaning, from, to } of held(keys)) {
    const around = HINTS.within([...keys.slice(0, from), ...keys.slice(to)])
    const isSpoilt = around.some((hint) => hint.meaning === 'other' || hint.meaning === 'former')
    if (HELD.includes(meaning) || (HELD_UNLESS_SPOILT.includes(meaning) && !isSpoilt))
      fits[meaning] = FIT.contained
  }
  if (keys.some((key) => HINTS.is('machines', key)) && Object.keys(fits).length === 0)
    fits.machine = FIT.contained
  if (fits.due ?? fits.release ?? fits.setup) delete fits.time
  return fits
}

/** The concepts among a header's words. Inside a header, a word of two letters is too short to tell, but for "To family". */
function held(keys: string[]): ReturnType<typeof COLUMNS.within> {
  return COLUMNS.within(keys).filter(
    ({ meaning, from, to }) =>
      lettersIn(keys.slice(from, to)) > 2 ||
      (from === 0 && keys.length <= 3 && (meaning === 'from' || meaning === 'to')),
  )
}

/** A last letter is a unit in `Due h` and `M1_h`, and not in `Press H` or `d_j`. */
function splitLetter(label: Label): Label {
  const [, rest = '', letter = ''] = /^(.{2,}?)[ _-]+([hsdm])$/i.exec(label.name) ?? []
  const { due, release, time, 'piece-time': pieceTime } = wholeFits(keysOf(rest))
  const isUnit = (due ?? release ?? time ?? pieceTime) || (/\d$/.test(rest) && /h/i.test(letter))
  return isUnit && !label.unit ? { ...label, name: rest, unit: UNIT_NAMES.meaningOf(letter) } : label
}

/** `Période de lancement`, `Freigabeperiode`, `Release period no.` */
function splitPeriod(label: Label): Label {
  const { name } = label
  const word = wordsOf(name).find(({ key }) => UNIT_NAMES.is('periods', key))
  const rest = word ? name.slice(0, word.from) + name.slice(word.to) : name.replace(/s?periode$/i, '')
  const { release, due } = wholeFits(keysOf(rest))
  return rest !== name && (release ?? due) ? { name: rest.trim(), unit: 'periods' } : label
}

/** `Drill 1` of `Time on Drill 1`, `Drill 1 time`, `p_Drill 1` and `Drill 1 allowed` */
function machineIn(name: string): string {
  const words = wordsOf(name)
  const keys = words.map(({ key }) => key)
  const times = COLUMNS.within(keys).filter(({ meaning, from, to }) => {
    const isShort = lettersIn(keys.slice(from, to)) < 3 && name[words[to - 1].to] !== '_'
    const takesMachineWord = to - from > 1 && HINTS.is('machine', keys[to - 1])
    return (meaning === 'time' || meaning === 'piece-time') && !isShort && !takesMachineWord
  })
  const permissions = HINTS.within(keys).filter(({ meaning }) => meaning === 'permission')
  const rests = [...times, ...permissions].flatMap(({ from, to }) => {
    if (from === 0 && to < keys.length) return name.slice(words[to].from)
    return from > 0 && to === keys.length ? name.slice(0, words[from - 1].to) : []
  })
  const rest = rests.find((text) => /\p{L}/u.test(text))
  if (rest === undefined) return name
  const [first, second] = wordsOf(rest)
  const bare = second && rest[first.to] === ' ' && HINTS.is('in', first.key) ? rest.slice(second.from) : rest
  return bare.includes('(') ? bare : bare.replace(/\)$/, '')
}
