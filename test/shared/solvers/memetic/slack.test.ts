import { expect, test } from 'vitest'
import { genomeOf } from '@shared/solvers/memetic/genome'
import { gatherSlack } from '@shared/solvers/memetic/slack'
import { Shop } from '@shared/solvers/shop'

test('punctual jobs go by due date, but pass neither a late job nor their own release', () => {
  const dues = [90, 80, 5, 95, 85, 70]
  const jobs = dues.map((due, at) => ({
    id: `J${at}`,
    weight: 1,
    release: at === 5 ? 45 : 0,
    due,
    times: [10],
  }))
  const shop = new Shop({ machines: [{ id: 'M1' }], jobs })
  const plan = jobs.map((_, at) => shop.row(at, 0, 1, 10 * at, 10 * at + 10))
  expect([...gatherSlack(shop, genomeOf(shop, plan, 25)).order]).toEqual([1, 0, 2, 4, 3, 5])
})
