import { expect, test } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { boardFor } from '@shared/solvers/memetic/board'
import { Draft } from '@shared/solvers/memetic/draft'
import { attempt } from '@shared/solvers/memetic/exchange'
import { express } from '@shared/solvers/memetic/expression'
import { emptyGenome } from '@shared/solvers/memetic/genome'
import { Move } from '@shared/solvers/memetic/move'
import { Scout } from '@shared/solvers/memetic/scout'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'

test('without hope, every move that the scout finds gains, and it stops only when no job has a better place', () => {
  const random = new Random(1)
  const jobs = Array.from({ length: 40 }, (_, at) => ({
    id: `J${at}`,
    release: 0,
    weight: 1 + random.below(9),
    due: random.below(1500),
    times: [1 + random.below(99)],
  }))
  const instance: Instance = { machines: [{ id: 'M1' }], jobs }
  const genome = emptyGenome(jobs.length)
  const board = boardFor(new Shop(instance), [genome])
  const [draft, move, scout] = [new Draft(board), new Move(), new Scout(board)]
  express(genome, board, draft)
  while (genome.order.some((job) => scout.find(move, job, 0))) expect(attempt(board, draft, move)).toBe(true)

  const costOf = (order: number[]) => {
    let end = 0
    return order.reduce(
      (sum, job) => sum + jobs[job].weight * Math.max(0, (end += jobs[job].times[0]) - jobs[job].due),
      0,
    )
  }
  const order = [...genome.order].sort((a, b) => board.slotOf[a] - board.slotOf[b])
  const shifted = order.flatMap((job) => {
    const others = order.filter((other) => other !== job)
    return order.map((_, place) => costOf([...others.slice(0, place), job, ...others.slice(place)]))
  })
  expect(Math.min(...shifted)).toBe(board.cost())
})
