import { expect, it } from 'vitest'
import { nextSort, sortRows } from '../../../src/renderer/ui/table'

it('sorts ids as people count, with empty cells last, and then returns to the first order', () => {
  const rows = ['J10', null, 'J2', 'J1']
  const columns = [{ key: 'id', label: 'Job', width: 80, text: String, sortBy: (id: string | null) => id }]
  const up = nextSort(null, 'id')
  const down = nextSort(up, 'id')
  expect(sortRows(rows, columns, up)).toEqual(['J1', 'J2', 'J10', null])
  expect(sortRows(rows, columns, down)).toEqual(['J10', 'J2', 'J1', null])
  expect(sortRows(rows, columns, nextSort(down, 'id'))).toBe(rows)
})
