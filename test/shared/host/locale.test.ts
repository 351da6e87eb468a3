import { expect, it } from 'vitest'
import { usableLocale } from '@shared/host/locale'

it.each([
  ['de-CH', 'de-CH'],
  ['de_DE.UTF-8', 'de-DE'],
  ['de-DE_phoneb', 'de-DE'],
  ['sr-Latn-RS', 'sr-Latn-RS'],
  ['es-419', 'es-419'],
  ['en-US@posix', 'en-US'],
  ['C', 'en'],
  ['POSIX', 'en'],
  ['', 'en'],
])('takes the regional format %j as %s', (name, locale) => expect(usableLocale(name)).toBe(locale))
