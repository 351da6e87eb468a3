import type { Unit } from '../mapping/roles'
import { splitUnit } from './header-units'
import { HINTS, keysOf, Lexicon } from './lexicon'
import { SETTING_WORDS } from './vocabulary'

export type Setting = keyof typeof SETTING_WORDS

const SETTINGS = new Lexicon(SETTING_WORDS)
const DATE_WORDS = /\b(date|fecha)( de)?\b|datum\b/gi

export interface SettingName {
  setting: Setting
  /** The label can mean nothing else, wherever it stands. */
  sure: boolean
  /** The label is the name, and does not just hold it. */
  exact: boolean
  unit?: Unit
}

/** The setting that a label names: `Period length (h)`, `AGV capacity (jobs)`, `Start date`. */
export function settingNamed(label: string): SettingName | undefined {
  if (label.length > 60) return undefined
  const keys = keysOf(label)
  const [asWritten] = SETTINGS.entriesOf(keys)
  if (asWritten) return { setting: asWritten.meaning, sure: asWritten.sure, exact: true }

  const { name, unit } = splitUnit(label)
  const bare = label.replace(/[([].*[)\]]/, '')
  const [whole] = [bare, name, bare.replace(DATE_WORDS, '')].flatMap((text) =>
    SETTINGS.entriesOf(keysOf(text)),
  )
  if (whole) return { setting: whole.meaning, sure: whole.sure, exact: true, unit }

  // "Capacité du véhicule" is the AGV's; "Machine capacity" and "Cost per period" are not.
  const isOfAnother = keys.some(
    (key) => HINTS.is('machine', key) || /^(cost|price|kosten|cout|coste|number|anzahl)$/.test(key),
  )
  const parts = SETTINGS.within(keys).filter(({ from, to }) => keys.slice(from, to).join('').length > 1)
  const loose = (setting: Setting): (typeof parts)[number] | undefined =>
    isOfAnother ? undefined : parts.find(({ meaning }) => meaning === setting)
  const isRate = keys.some((key) => HINTS.is('per', key))
  const part =
    parts.find(({ sure }) => sure) ??
    loose('loadMax') ??
    loose('start') ??
    (isRate ? undefined : loose('periodLength'))
  return (
    part && {
      setting: part.meaning,
      sure: false,
      exact: false,
      unit: unit === 'periods' && part.meaning !== 'horizon' ? undefined : unit,
    }
  )
}
