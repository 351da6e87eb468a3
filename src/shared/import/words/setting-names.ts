import type { Unit } from '../roles'
import { splitUnit } from './header-units'
import { keysOf, Lexicon } from './lexicon'
import { SETTING_WORDS } from './vocabulary'

export type Setting = keyof typeof SETTING_WORDS

const SETTINGS = new Lexicon(SETTING_WORDS)
const DATE_WORDS = /\b(date|fecha)( de)?\b|datum\b/gi

/** The setting that a label names: `Period length (h)`, `AGV capacity (jobs)`, `Start date`. */
export function settingNamed(label: string): { setting: Setting; sure: boolean; unit?: Unit } | undefined {
  if (label.length > 60) return undefined
  const [asWritten] = SETTINGS.entriesOf(keysOf(label))
  if (asWritten) return { setting: asWritten.meaning, sure: asWritten.sure }
  const { name, unit } = splitUnit(label)
  const bare = name.replace(/[([].*[)\]]/, '')
  const [whole] = [name, bare, label.replace(/[([].*[)\]]/, ''), bare.replace(DATE_WORDS, '')].flatMap(
    (text) => SETTINGS.entriesOf(keysOf(text)),
  )
  if (whole) return { setting: whole.meaning, sure: whole.sure, unit }
  const part = SETTINGS.within(keysOf(label)).find(({ sure }) => sure)
  return part && { setting: part.meaning, sure: false, unit }
}
