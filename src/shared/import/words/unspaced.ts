/** Chinese and Japanese put no spaces between words, and Korean headers often leave them out. */
import { ALL_WORDS } from './vocabulary'

/** For a character class. Half-width and full-width long vowel marks belong to no script. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ーｰﾞﾟ`

/** A single character is part of too many words to be cut out of one. */
const KNOWN = new Set(ALL_WORDS.match(new RegExp(`[${UNSPACED}]{2,}`, 'gu')))
const LONGEST = Math.max(...Array.from(KNOWN, (word) => word.length))

/** Cuts out the longest known words, from the end, where these languages put the main one. The rest stays whole. */
export function splitUnspaced(run: string): string[] {
  for (let to = run.length; to > 1; to--) {
    for (let from = Math.max(0, to - LONGEST); from < to - 1; from++) {
      const word = run.slice(from, to)
      if (KNOWN.has(word)) return [...splitUnspaced(run.slice(0, from)), word, run.slice(to)].filter(Boolean)
    }
  }
  return run ? [run] : []
}
