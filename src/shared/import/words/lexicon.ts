import { fold } from '../../model/names'
import { memoised } from './memoised'
import { splitUnspaced, UNSPACED } from './unspaced'
import { HINT_WORDS, UNIT_WORDS, VALUE_WORDS } from './vocabulary'

export interface Word {
  /** In lower case, with no accents. */
  key: string
  /** Where it stands in the text. */
  from: number
  to: number
}

const WORD = new RegExp(
  String.raw`([${UNSPACED}]{1,80})|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|[^\P{L}${UNSPACED}]+|\p{Nd}+`,
  'gu',
)

/** Splits at spaces and punctuation, between letters and digits, inside `dueDate`, and inside `加工时间分钟`. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = []
  for (const { 0: run, 1: unspaced, index } of text.matchAll(WORD)) {
    let from = index
    for (const word of unspaced ? splitUnspaced(run) : [run])
      words.push({ key: keyOf(word), from, to: (from += word.length) })
  }
  return words
}

/** Turkish ı and Polish ł carry no accent that could be taken off, yet are typed as i and l. Hangul is put together again. */
function keyOf(word: string): string {
  if (/^\w+$/.test(word)) return word.toLowerCase()
  return fold(word).replaceAll('ı', 'i').replaceAll('ł', 'l').normalize('NFC')
}

/** How much a word tells: a Chinese character or a Korean syllable says as much as several letters. */
export function lettersIn(keys: string[]): number {
  return keys.join('').replace(/[\u3040-\ud7af]/g, 'xx').length
}

export function keysOf(text: string): string[] {
  return wordsOf(text).map(({ key }) => key)
}

const ARTICLES = new Set(HINT_WORDS.article.split(', '))

/** A phrase is known as it is written, and without the articles inside it. */
function spellingsOf(keys: string[]): string[] {
  const isInner = (at: number): boolean => at > 0 && at < keys.length - 1
  return [keys.join(''), keys.filter((key, at) => !(isInner(at) && ARTICLES.has(key))).join('')]
}

export interface Entry<Meaning> {
  meaning: Meaning
  sure: boolean
}

/** Looks phrases up in one table of the vocabulary. */
export class Lexicon<Meaning extends string> {
  private readonly phrases = new Map<string, Entry<Meaning>[]>()
  private readonly compounds: { meaning: Meaning; fits(key: string): boolean }[] = []

  constructor(table: Record<Meaning, string>) {
    for (const [meaning, list] of Object.entries(table) as [Meaning, string][]) {
      for (const phrase of list.split(/,\s*/)) {
        this.add(phrase, meaning)
        this.add(
          phrase.replace(/[äöü]/g, (umlaut) => `${fold(umlaut)}e`),
          meaning,
        )
      }
    }
  }

  /** What the words mean as a whole. */
  entriesOf(keys: string[]): Entry<Meaning>[] {
    const [written, bare] = spellingsOf(keys)
    return this.phrases.get(written) ?? this.phrases.get(bare) ?? []
  }

  meaningOf(text: string): Meaning | undefined {
    return this.entriesOf(keysOf(text))[0]?.meaning
  }

  is(meaning: Meaning, ...keys: string[]): boolean {
    return this.entriesOf(keys).some((entry) => entry.meaning === meaning)
  }

  /** What any run of the words means, the longest runs first. */
  within(keys: string[]): (Entry<Meaning> & { from: number; to: number })[] {
    const found = []
    for (let length = Math.min(keys.length, 5); length > 0; length--) {
      for (let from = 0, to = length; to <= keys.length; from++, to++) {
        found.push(...this.entriesOf(keys.slice(from, to)).map((entry) => ({ ...entry, from, to })))
      }
    }
    for (const { meaning, fits } of this.compounds) {
      const from = keys.findIndex(fits)
      if (from >= 0) found.push({ meaning, sure: true, from, to: from + 1 })
    }
    return found
  }

  private add(phrase: string, meaning: Meaning): void {
    const spellings = spellingsOf(keysOf(phrase))
    const [stem] = spellings
    if (phrase.startsWith('*')) this.compounds.push({ meaning, fits: (key) => key.endsWith(stem) })
    if (phrase.endsWith('*')) this.compounds.push({ meaning, fits: (key) => key.startsWith(stem) })
    for (const spelling of spellings) {
      const entries = this.phrases.get(spelling) ?? []
      if (entries.some((entry) => entry.meaning === meaning)) continue
      this.phrases.set(spelling, [...entries, { meaning, sure: !phrase.startsWith('~') }])
    }
  }
}

/** For a list of the vocabulary: the place of a word in it, from 1. */
export function numbering(list: string[]): (text: string) => number | undefined {
  const lexicon = new Lexicon(Object.fromEntries(list.map((words, index) => [String(index + 1), words])))
  return memoised((text) => Number(lexicon.meaningOf(text)) || undefined)
}

export const HINTS = new Lexicon(HINT_WORDS)
export const UNIT_NAMES = new Lexicon(UNIT_WORDS)
export const VALUES = new Lexicon(VALUE_WORDS)
