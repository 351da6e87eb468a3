import fc from 'fast-check'
import { afterEach, expect, it } from 'vitest'
import { setRegion } from '@shared/model/region'
import { formatWallClock } from '@shared/model/wall-clock'
import { readDay, readMoment, writeMoment } from '../../../src/renderer/ui/typed-dates'

afterEach(() => setRegion(undefined))

it.each([
  ['de-DE', '12.01.2027 10:00', '2027-01-12 10:00'],
  ['de-DE', '12.1.27 6', '2027-01-12 06:00'],
  ['de-DE', '2027-01-12T10:00', '2027-01-12 10:00'],
  ['en-GB', '12/01/2027, 10:00', '2027-01-12 10:00'],
  ['en-US', '12/01/2027 10:00 PM', '2027-12-01 22:00'],
  ['en-US', '1/12/2027 12:30 am', '2027-01-12 00:30'],
  ['en-US', '26.03.2027', '2027-03-26 00:00'],
  ['fi-FI', '12.1.2027 10.15', '2027-01-12 10:15'],
  ['hu-HU', '2027. 01. 12. 10:00', '2027-01-12 10:00'],
  ['ja-JP', '2027/1/12 24:00', '2027-01-13 00:00'],
  ['sv-SE', '12.01.2027', '2027-01-12 00:00'],
])('reads in %s %s', (locale, text, moment) => {
  setRegion(locale)
  expect(formatWallClock(readMoment(text, 'start'))).toBe(moment)
})

it.each([
  ['en-US', '12.01.2027', 'Write 01/12/2027 for Tue 12 Jan, or 12/01/2027 for Wed 1 Dec.'],
  ['sv-SE', '12/01/2027', 'Write 2027-01-12 for Tue 12 Jan, or 2027-12-01 for Wed 1 Dec.'],
  ['en-US', '13/01/2027', 'Enter a date such as 03/26/2027 06:00.'],
  ['de-DE', '30.02.2027', 'Enter a date such as 26.03.2027 06:00.'],
  ['de-DE', '12.01.202', 'Enter a date'],
  ['de-DE', '12.01.2027 25:00', 'Enter a date'],
  ['en-US', '1/12/2027 13:00 pm', 'Enter a date'],
  ['ja-JP', '27/01/12', 'Enter a date'],
])('refuses in %s %s', (locale, text, message) => {
  setRegion(locale)
  expect(() => readMoment(text, 'start')).toThrow(message)
})

it('takes a bare day as its beginning for a start, and its end for an end', () => {
  expect(formatWallClock(readMoment('2027-03-26', 'start'))).toBe('2027-03-26 00:00')
  expect(formatWallClock(readMoment('2027-03-26', 'end'))).toBe('2027-03-27 00:00')
  expect(writeMoment(readMoment('2027-03-26', 'end'), 'end')).toBe('2027-03-26')
  expect(() => readDay('2027-03-26 06:00')).toThrow('Enter a day')
})

it.each(['en-US', 'de-DE', 'nl-NL', 'ko-KR', 'ar-EG', 'th-TH', 'kk-KZ'])(
  'reads back what it writes in %s',
  (locale) => {
    setRegion(locale)
    const hours = fc.integer({ min: 0, max: 1e6 }).map((hour) => 60 * hour)
    fc.assert(
      fc.property(hours, fc.constantFrom('start' as const, 'end' as const), (time, edge) => {
        expect(readMoment(writeMoment(time, edge), edge)).toBe(time)
      }),
      { seed: 1 },
    )
  },
)
