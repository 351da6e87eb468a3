import fc from 'fast-check'
import { afterEach, expect, it } from 'vitest'
import { formatExactly } from '@shared/model/format'
import { setRegion } from '@shared/model/region'
import { readNumber } from '../../../src/renderer/ui/typed-values'

afterEach(() => setRegion(undefined))

it.each([
  ['en-US', '1.5', 1.5],
  ['en-US', '1,5', 1.5],
  ['en-US', '0,125', 0.125],
  ['en-US', '−30', -30],
  ['en-US', '.5', 0.5],
  ['en-US', '1.200', 1.2],
  ['en-US', '1,200.5', 1200.5],
  ['en-US', '1,200,000', 1_200_000],
  ['de-DE', '1,200', 1.2],
  ['de-DE', '1.5', 1.5],
  ['de-DE', '1.200,5', 1200.5],
  ['de-CH', '1’200.5', 1200.5],
  ['fr-FR', '1\u202f200', 1200],
])('reads in %s %s', (locale, text, value) => {
  setRegion(locale)
  expect(readNumber(text)).toBe(value)
})

it.each([
  ['en-US', '1,200', 'Write 1200 or 1.200.'],
  ['de-DE', '1.200', 'Write 1200 or 1,200.'],
])('asks in %s what %s means', (locale, text, message) => {
  setRegion(locale)
  expect(() => readNumber(text)).toThrow(message)
})

it.each([
  ['1,20.5', {}, 'Enter a number.'],
  ['1.200.5', {}, 'Enter a number.'],
  ['0x10', {}, 'Enter a number.'],
  ['4 h', {}, 'Enter a number.'],
  ['1e999', {}, 'Enter a number.'],
  ['2.5', { integer: true }, 'Enter a whole number.'],
  ['0', { min: 1 }, 'Enter 1 or more.'],
])('refuses %s', (text, range, message) => {
  expect(() => readNumber(text, range)).toThrow(message)
})

it.each(['en-US', 'de-DE', 'de-CH', 'fr-FR', 'ar-EG'])('reads back what it writes in %s', (locale) => {
  setRegion(locale)
  const thousandths = fc.integer({ min: -2e6, max: 2e6 }).map((value) => value / 1000)
  fc.assert(
    fc.property(thousandths, (value) => readNumber(formatExactly(value)) === value),
    { seed: 1 },
  )
})
