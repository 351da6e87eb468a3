import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/model/input-error'
import { generateInstance } from '@shared/study/generator'
import { formatProductMix, parseProductMix } from '@shared/study/product-mix'

function shares(values: number[]) {
  const counts: Record<number, number> = {}
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1 / values.length
  return counts
}
const about = (expected: Record<number, number>) =>
  Object.fromEntries(Object.entries(expected).map(([value, share]) => [value, expect.closeTo(share, 1.5)]))

describe('Table 1', () => {
  it.each([
    [3, 72, 18],
    [4, 96, 24],
    [5, 120, 30],
  ])('gives %i machines %i jobs and an AGV for %i', (machines, jobs, loadMax) => {
    const instance = generateInstance({ machines })
    expect(instance).toMatchObject({ loadMax, periodLength: 240, horizon: 6 })
    expect(instance.jobs).toHaveLength(jobs)
    for (const { times } of instance.jobs) {
      const time = times[1]!
      expect(times).toEqual([2 * time, ...Array(machines - 2).fill(time), time / 1.25])
    }
  })

  const many = { jobsPerPeriod: 1000, alpha: 0.25, beta: 0.75 }

  it('draws products, weights and releases with its probabilities', () => {
    const { jobs } = generateInstance(many)
    expect(shares(jobs.map(({ times }) => times[1]!))).toEqual(
      about({ 30: 0.25, 45: 0.25, 60: 0.25, 75: 0.25 }),
    )
    expect(shares(jobs.map(({ weight }) => Math.ceil(2 * weight)))).toEqual(about({ 1: 0.5, 2: 0.5 }))
    expect(shares(jobs.map(({ release }) => release))).toEqual(about({ 0: 2 / 3, 240: 1 / 3 }))
  })

  it('rounds due dates down, or up by one period more', () => {
    const [floor, ceil] = (['floor', 'ceil'] as const).map(
      (dueRounding) => generateInstance({ ...many, dueRounding }).jobs,
    )
    expect(shares(floor.map(({ due, release }) => (due! - release) / 240))).toEqual(
      about({ 1: 2 / 9, 2: 2 / 9, 3: 2 / 9, 4: 2 / 9, 5: 1 / 9 }),
    )
    expect(ceil.every(({ due }, index) => due === floor[index].due! + 240)).toBe(true)
  })

  it('follows a product mix', () => {
    const { jobs } = generateInstance({ ...many, products: parseProductMix('30:3, 90') })
    expect(shares(jobs.map(({ times }) => times[1]!))).toEqual(about({ 30: 0.75, 90: 0.25 }))
  })
})

it('gives the same instance for the same seed only', () => {
  expect(generateInstance({ seed: 7 })).toEqual(generateInstance({ seed: 7 }))
  expect(generateInstance({ seed: 8 }).jobs).not.toEqual(generateInstance({ seed: 7 }).jobs)
})

it.each([
  [{ machines: 201 }, 'machines must be a whole number from 1 to 200'],
  [{ alpha: 1.5 }, 'Alpha must be a number from 0 to 1'],
  [{ seed: -1 }, 'The seed must be a whole number from 0'],
  [{ products: [{ minutes: 0, share: 1 }] }, "A product's time must be a number above 0"],
  [{ machines: 200, periods: 100 }, '80,000 jobs; the limit is 20,000'],
])('refuses %j', (recipe, message) => {
  expect(() => generateInstance(recipe)).toThrow(InputError)
  expect(() => generateInstance(recipe)).toThrow(message)
})

it('reads a product mix as it writes it, and names the part that it cannot read', () => {
  expect(formatProductMix(parseProductMix('30:0.5,47.5'))).toBe('30:0.5, 47.5')
  expect(() => parseProductMix('30,fast')).toThrow('"fast"')
})
