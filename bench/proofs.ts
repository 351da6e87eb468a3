import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { formatPercent } from '@shared/model/format'
import { costOf, provenGap, type Result } from '@shared/model/result'
import { mean } from '@shared/model/sums'
import type { SettingsInput } from '@shared/solvers/settings'
import { readSet, sample, sliceOf, type Case } from './support/instance-sets'
import { printTable, runner } from './support/measure'

const USAGE =
  'npm run bench:proofs -- [--rows small-exact,paper-bound,…] [--quick] [--slice 1/4] [--instances FOLDER]'
const QUICK_SAMPLE = 2

type Solved = Case & { result: Result }

interface Row {
  set: string
  takes?: (item: Case) => boolean
  settings: SettingsInput
  target?: string
  sumUp(solved: Solved[]): string
}

const gapOf = ({ result }: Solved): number => provenGap(costOf(result), result.lowerBound ?? 0)
const proven = (solved: Solved[]): Solved[] => solved.filter(({ result }) => result.status === 'optimal')

function gaps(solved: Solved[]): string {
  const [average, worst] = [mean(solved.map(gapOf)), Math.max(...solved.map(gapOf))].map(formatPercent)
  return `mean proven gap ${average}, worst ${worst}, ${proven(solved).length} of ${solved.length} optimal`
}

function proofs(solved: Solved[]): string {
  const seconds = solved.map(({ result }) => result.seconds).sort((a, b) => a - b)
  const [median, longest] = [seconds[seconds.length >> 1], Math.max(...seconds)].map((time) =>
    time.toFixed(1),
  )
  return `${proven(solved).length} of ${solved.length} proven, median ${median} s, longest ${longest} s`
}

function costs(solved: Solved[]): string {
  const above = solved.map(({ result, bestKnown }) => result.totalWeightedTardiness / bestKnown - 1)
  return `${formatPercent(mean(above))} above the optimum on average; ${gaps(solved)}`
}

const ROWS: Record<string, Row> = {
  'small-exact': {
    set: 'small',
    settings: { method: 'exact', timeLimit: 15 },
    target: 'all 8 proven',
    sumUp: proofs,
  },
  'small-mip': { set: 'small', settings: { method: 'mip', timeLimit: 30 }, sumUp: costs },
  'paper-bound': {
    set: 'paper',
    takes: ({ bestKnown }) => bestKnown >= 10,
    settings: { bound: true, timeLimit: 5 },
    target: 'mean at most 1.5%',
    sumUp: gaps,
  },
  'paper-exact': {
    set: 'paper',
    takes: ({ bestKnown }) => bestKnown > 0,
    settings: { method: 'exact', timeLimit: 60 },
    target: 'all proven within the limit',
    sumUp: proofs,
  },
  'unrelated-bound': {
    set: 'unrelated',
    settings: { bound: true, timeLimit: 10 },
    target: 'mean at most 8%',
    sumUp: gaps,
  },
  'plant-bound': {
    set: 'plant',
    settings: { bound: true, timeLimit: 10 },
    target: 'mean at most 12%',
    sumUp: gaps,
  },
  'shop-bound': {
    set: 'shop',
    takes: ({ name }) => /^(late|floor|steps)-/.test(name),
    settings: { bound: true, timeLimit: 10 },
    sumUp: gaps,
  },
  'large-bound': { set: 'large', settings: { bound: true, timeLimit: 30 }, sumUp: gaps },
}

const { values } = parseArgs({
  options: {
    rows: { type: 'string' },
    quick: { type: 'boolean' },
    slice: { type: 'string' },
    instances: { type: 'string', default: 'bench/instances' },
  },
})
const names = values.rows?.split(',') ?? Object.keys(ROWS)
if (names.some((name) => !(name in ROWS))) {
  console.error(`Usage: ${USAGE}\nRows: ${Object.keys(ROWS).join(', ')}`)
  process.exit(2)
}

async function solve(item: Case, settings: SettingsInput): Promise<Solved | null> {
  const { result, error } = await runner.solve({
    instance: item.instance,
    // With the first measure alone, a run ends at its proof.
    settings: { ...settings, objective: [item.measure], workers: 2 },
  }).outcome
  const isTooHigh = (result?.lowerBound ?? 0) > item.bestKnown * (1 + 1e-9)
  const fault = isTooHigh ? `the bound is above the best known cost, ${item.bestKnown}` : error
  const figures = result && `cost ${costOf(result).toFixed(3)}, bound ${result.lowerBound?.toFixed(3)}`
  console.error(
    `${item.name}: ${figures ?? 'no plan'}, ${result?.seconds ?? '–'} s${fault ? `; ${fault}` : ''}`,
  )
  if (fault) process.exitCode = 1
  return result && { ...item, result }
}

const table: string[][] = []
for (const { set, takes = () => true, settings, target = '', sumUp } of names.map((name) => ROWS[name])) {
  const all = readSet(join(values.instances, set)).filter(takes)
  const cases = values.quick ? sample(all, QUICK_SAMPLE) : sliceOf(all, values.slice)
  const solved: Solved[] = []
  for (const item of cases) solved.push(...[await solve(item, settings)].filter((one) => one !== null))
  const missing = solved.length < cases.length ? `; no plan for ${cases.length - solved.length} more` : ''
  const method = settings.method ?? '--bound'
  table.push([`\`${set}\``, `\`${method}\``, `${settings.timeLimit} s`, sumUp(solved) + missing, target])
}
runner.close()
printTable(['set', 'method', 'limit', 'measured', 'target'], table)
