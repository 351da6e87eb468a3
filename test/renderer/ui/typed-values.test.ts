import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatWallClock } from '@shared/model/wall-clock'
import { readMoment, readNumber, writeNumber } from '../../../src/renderer/ui/typed-values'

it.each([
  ['1.5', 1.5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['−30', -30],
  ['.5', 0.5],
])('reads %s', (text, value) => {
  expect(readNumber(text)).toBe(value)
})

it.each([
  ['1,200', {}, 'Write 1200 or 1.200.'],
  ['1,200.5', {}, 'Enter a number.'],
  ['0x10', {}, 'Enter a number.'],
  ['4 h', {}, 'Enter a number.'],
  ['1e999', {}, 'Enter a number.'],
  ['2.5', { integer: true }, 'Enter a whole number.'],
  ['0', { min: 1 }, 'Enter 1 or more.'],
])('refuses %s', (text, range, message) => {
  expect(() => readNumber(text, range)).toThrow(message)
})

it('reads back what it writes', () => {
  const thousandths = fc.integer().map((value) => value / 1000)
  fc.assert(
    fc.property(thousandths, (value) => readNumber(writeNumber(value)) === value),
    { seed: 1 },
  )
})

it('takes a bare day as its beginning for a start, and its end for an end', () => {
  expect(formatWallClock(readMoment('2027-03-26', 'start'))).toBe('2027-03-26 00:00')
  expect(formatWallClock(readMoment('2027-03-26', 'end'))).toBe('2027-03-27 00:00')
  expect(() => readMoment('2027-02-30', 'start')).toThrow('Enter a date')
})
