import { expect, it } from 'vitest'
import { interpret } from '@shared/import/interpret'
import { randomList } from './random-lists'
import { essenceOf } from './support'

const LISTS = 400

it('reads a random list as its shop, or asks', () => {
  const read = new Set()
  let asked = 0
  for (let seed = 1; seed <= LISTS; seed++) {
    const { instance, sheets, layout } = randomList(seed)
    const workbook = { sheets: Object.entries(sheets).map(([name, grid]) => ({ name, grid, typed: true })) }
    const { result, findings } = interpret(workbook, {})
    const context = `seed ${seed}: ${JSON.stringify(sheets)}`
    if (result) {
      expect(essenceOf(result.instance), context).toEqual(essenceOf(instance))
      read.add(layout)
    } else {
      expect(
        findings.problems.some(({ choices, asks }) => choices?.length || asks),
        context,
      ).toBe(true)
      asked++
    }
  }
  // Asking about everything would pass too.
  expect([...read].sort()).toEqual(['list', 'long', 'routed steps', 'routing', 'steps', 'wide'])
  expect(asked).toBeLessThan(LISTS * 0.6)
})
