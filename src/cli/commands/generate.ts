import { extname } from 'node:path'
import { Option, type Command } from 'commander'
import { InputError } from '@shared/model/input-error'
import { instanceToJson } from '@shared/model/instance-json'
import {
  AGV_PLACES_PER_MACHINE,
  DEFAULT_RECIPE,
  DUE_ROUNDINGS,
  generateInstance,
  type Recipe,
} from '@shared/study/generator'
import { INSTANCE_FORMATS, instanceFile } from '@shared/study/instance-file'
import { formatProductMix, parseProductMix } from '@shared/study/product-mix'
import { positiveNumber, share, wholeNumber } from '../option-values'
import { prepareOutFile } from '../out-file'
import { print } from '../terminal'

const MOST_INSTANCES = 1000

interface Options extends Omit<Recipe, 'products' | 'periodLength'> {
  period: number
  products: string
  count: number
  out?: string
}

export function define(command: Command): void {
  const { machines, periods, jobsPerPeriod, periodLength, alpha, beta, products, seed } = DEFAULT_RECIPE
  command
    .description("write random instances after the paper's Table 1")
    .option('--machines <N>', 'the first is slow and the last is fast', wholeNumber(1), machines)
    .option('--periods <N>', 'the horizon', wholeNumber(1), periods)
    .option('--jobs-per-period <N>', 'for each machine', wholeNumber(1), jobsPerPeriod)
    .option('--period <MINUTES>', 'the length of a period', positiveNumber, periodLength)
    .option(
      '--load-max <N>',
      `the AGV's capacity (default: ${AGV_PLACES_PER_MACHINE} a machine)`,
      wholeNumber(1),
    )
    .option('--alpha <SHARE>', 'the spread of releases, from 0 to 1', share, alpha)
    .option('--beta <SHARE>', 'the spread of due dates, from 0 to 1', share, beta)
    .option('--products <MIX>', 'times with optional shares, as in 30:3,90:1', formatProductMix(products))
    .addOption(dueRoundingOption())
    .option('--seed <N>', 'the same seed gives the same instance', wholeNumber(0), seed)
    .option(
      '--count <N>',
      'write N files, named and seeded from --seed upward',
      wholeNumber(1, MOST_INSTANCES),
      1,
    )
    .option('--out <FILE>', 'write .json or .xlsx (default: JSON on standard output)')
    .action(generate)
}

export function dueRoundingOption(): Option {
  return new Option('--due-rounding <WAY>', "Table 1 prints ceil; floor fits the paper's results")
    .choices(DUE_ROUNDINGS)
    .default(DEFAULT_RECIPE.dueRounding)
}

async function generate({ period, products, count, out, ...levels }: Options): Promise<void> {
  const recipe: Recipe = { ...levels, periodLength: period, products: parseProductMix(products) }
  if (out === undefined) {
    if (count > 1) throw new InputError('--count needs --out, after which the files are named.')
    return print(instanceToJson(generateInstance(recipe)))
  }
  for (let index = 0; index < count; index++) {
    const seed = recipe.seed + index
    const file = await prepareOutFile(count > 1 ? numbered(out, seed) : out, INSTANCE_FORMATS)
    await file.write(await instanceFile(file.format, generateInstance({ ...recipe, seed })))
  }
}

/** `shop-7.json` for `shop.json` */
function numbered(path: string, number: number): string {
  const extension = extname(path)
  return `${path.slice(0, path.length - extension.length)}-${number}${extension}`
}
