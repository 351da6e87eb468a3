import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parseInstance } from '@shared/model/instance-json'
import { generateInstance } from '@shared/study/generator'
import { loadmax } from '../support/loadmax'
import { temporaryFolder } from '../support/temporary-folder'

describe('generate', () => {
  it('prints the instance that its options describe', async () => {
    const options =
      '--machines 2 --periods 3 --jobs-per-period 5 --period 100 --load-max 7 --alpha 1 --beta 0'
    const { out } = await loadmax(
      'generate',
      ...`${options} --products 20 --due-rounding ceil --seed 9`.split(' '),
    )
    const instance = parseInstance(JSON.parse(out))
    expect(instance).toMatchObject({ name: 'm2-a100-b0-s9', periodLength: 100, loadMax: 7, horizon: 3 })
    expect(instance.jobs.map(({ times, due, release }) => [...times, due! - release])).toEqual(
      Array(30).fill([40, 16, 100]),
    )
  })

  it('writes a workbook that imports back unchanged', async () => {
    const path = join(temporaryFolder(), 'shop.xlsx')
    await loadmax('generate', '--machines', '5', '--out', path)
    const { out } = await loadmax('convert', path)
    expect(parseInstance(JSON.parse(out))).toEqual(generateInstance({ machines: 5 }))
  })

  it('names several files after their seeds', async () => {
    const folder = temporaryFolder()
    await loadmax('generate', '--count', '2', '--seed', '7', '--out', join(folder, 'shop.json'))
    expect(readdirSync(folder).sort()).toEqual(['shop-7.json', 'shop-8.json'])
    expect(readFileSync(join(folder, 'shop-8.json'), 'utf8')).toBe(
      (await loadmax('generate', '--seed', '8')).out,
    )
  })
})

it.each([
  ['generate --alpha 2', 'from 0 to 1'],
  ['generate --products 30,slow', '"slow"'],
  ['generate --periods 10000', 'the limit is 20,000'],
  ['generate --count 2', '--count needs --out'],
  ['study --out tables.pdf', 'must end in .csv'],
  ['study --due-rounding up', 'floor, ceil'],
])('refuses %s', async (line, message) => {
  expect(await loadmax(...line.split(' '))).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(message),
  })
})
