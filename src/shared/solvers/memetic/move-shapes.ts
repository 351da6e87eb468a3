import type { Shop } from '../shop'
import { spread } from './spread'

/** In the place of a run's length: the job's block of one family, the rest of its row, or a mark. */
export const BLOCK = -1
export const TAIL = -2
export const MARK = -3
export const TABLE_LENGTH = 256

/** The lengths of the two runs that change places. The first begins with the drawn job. */
export type Shape = readonly [number, number]

/** A table to draw shapes from. */
export function shapesFor(shop: Shop): Shape[] {
  const blockShare = shop.changeovers.longest > 0 ? 10 : 0
  const shares: [Shape, number][] = [
    [[1, 0], 30],
    [[1, 1], 50],
    [[2, 1], 13],
    [[1, 2], 13],
    [[2, 2], 10],
    [[2, 0], 4],
    [[3, 1], 1],
    [[3, 2], 1],
    [[3, 3], 1],
    [[BLOCK, 0], blockShare],
    [[BLOCK, BLOCK], blockShare],
    [[TAIL, TAIL], shop.machineCount > 1 ? 1 : 0],
    [[MARK, 0], shop.hasAgvLimit ? 3 : 0],
  ]
  return tableOf(shares)
}

/** The same for moves that follow a cheap link: the jobs that come, and the jobs that go in exchange. */
export const CHAIN_SHAPES = tableOf([
  [[1, 0], 34],
  [[2, 0], 15],
  [[3, 0], 6],
  [[1, 1], 17],
  [[2, 1], 8],
  [[1, 2], 8],
  [[2, 2], 4],
  [[3, 1], 3],
  [[1, 3], 3],
  [[3, 2], 1],
  [[2, 3], 1],
])

function tableOf(shares: [Shape, number][]): Shape[] {
  const table = spread(
    shares.map(([, share]) => share),
    TABLE_LENGTH,
  )
  return Array.from(table, (place) => shares[place][0])
}

/** A table of how many places a job goes forward or back: most often a few, and now and then any number. */
export function distancesFor(rowLength: number): Int32Array {
  const farShare = 0.12
  return new Int32Array(TABLE_LENGTH).map((_, place) => {
    const share = (place + 0.5) / TABLE_LENGTH
    const distance =
      share < farShare
        ? 1 + (0.7 * rowLength * share) / farShare
        : (rowLength + 2) ** (((share - farShare) / (1 - farShare)) ** 1.8)
    return place % 2 === 0 ? Math.floor(distance) : -Math.floor(distance)
  })
}
