import { CHINESE } from './languages/chinese'
import { CZECH } from './languages/czech'
import { DUTCH } from './languages/dutch'
import { ENGLISH } from './languages/english'
import { ERP } from './languages/erp'
import { FRENCH } from './languages/french'
import { GERMAN } from './languages/german'
import { ITALIAN } from './languages/italian'
import { JAPANESE } from './languages/japanese'
import { KOREAN } from './languages/korean'
import type { Language } from './languages/language'
import { POLISH } from './languages/polish'
import { PORTUGUESE } from './languages/portuguese'
import { SPANISH } from './languages/spanish'
import { TURKISH } from './languages/turkish'

/** Where two languages give one word the same meaning, the earlier says how sure it is. */
const LANGUAGES: Language[] = [
  ENGLISH,
  GERMAN,
  FRENCH,
  SPANISH,
  PORTUGUESE,
  ITALIAN,
  DUTCH,
  POLISH,
  CZECH,
  TURKISH,
  CHINESE,
  JAPANESE,
  KOREAN,
  ERP,
]

/** One table with the words of all languages. */
function gathered<Name extends keyof Language>(name: Name): (typeof ENGLISH)[Name] {
  const table = structuredClone(ENGLISH[name])
  for (const meaning of Object.keys(table)) {
    const lists = LANGUAGES.map((language) => Reflect.get(language[name] ?? {}, meaning))
    Reflect.set(table, meaning, lists.filter(Boolean).join(', '))
  }
  return table
}

export const COLUMN_WORDS = gathered('columns')
export const SETTING_WORDS = gathered('settings')
export const SHEET_WORDS = gathered('sheets')
export const HINT_WORDS = gathered('hints')
export const UNIT_WORDS = gathered('units')
export const VALUE_WORDS = gathered('values')
export const URGENCY_WORDS = gathered('urgency')
export const WEEKDAY_WORDS = gathered('weekdays')
export const MONTH_WORDS = gathered('months')

export const ALL_WORDS = JSON.stringify(LANGUAGES)
