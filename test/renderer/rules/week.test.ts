import { expect, it } from 'vitest'
import { hoursOn } from '../../../src/renderer/rules/week'

it("draws the end of Sunday's night shift on Monday", () => {
  const shifts = [{ day: 7, from: '22:00', to: '06:00' }]
  expect([7, 1, 2].map((day) => hoursOn(day, shifts))).toEqual([
    [{ from: 1320, to: 1440 }],
    [{ from: 0, to: 360 }],
    [],
  ])
})
