import { parseArgs } from 'node:util'
import { formatNumber } from '@shared/model/format'
import { mean } from '@shared/model/sums'
import type { SettingsInput } from '@shared/solvers/settings'
import { hugeInstance } from './support/huge-instance'
import { readOrLibrary, readSet, sample, type Case } from './support/instance-sets'
import { measure, printTable, reaches, runner, type Measured } from './support/measure'

const USAGE =
  'npm run bench -- [--sets paper,plant,…] [--quick] [--or-library FOLDER] [--instances FOLDER] [--seed N]'
const { values: options } = parseArgs({
  options: {
    sets: { type: 'string' },
    quick: { type: 'boolean' },
    'or-library': { type: 'string' },
    instances: { type: 'string', default: 'bench/instances' },
    seed: { type: 'string', default: '1' },
  },
})

type Solved = Case & Measured

interface Target {
  seconds: number
  target: string
  /** Where the best values are optimal or as good as that, hits are counted, and a run ends at a hit. */
  countsHits?: boolean
  machineCounts?: number[]
}

const TARGETS: Record<string, Target> = {
  small: { seconds: 1, target: 'all 8 optima', countsHits: true },
  paper: { seconds: 1, target: '0.15%, every zero' },
  unrelated: { seconds: 5, target: '0.3%' },
  plant: { seconds: 5, target: '1.5%' },
  large: { seconds: 30, target: '1%' },
  'or-single': { seconds: 1, target: 'all 250', countsHits: true, machineCounts: [1] },
  'or-parallel': { seconds: 3, target: '95 of 100', countsHits: true, machineCounts: [2, 4] },
}
const PARTS = [...Object.keys(TARGETS), 'speed', 'workers', 'huge']
const parts = options.sets?.split(',') ?? PARTS.filter((part) => !options.quick || !/large|huge/.test(part))
if (parts.some((part) => !PARTS.includes(part))) {
  console.error(`Usage: ${USAGE}\nSets: ${PARTS.join(', ')}`)
  process.exit(2)
}

const setOf = (name: string): Case[] => readSet(options.instances, name)
const percent = (share: number): string => `${(100 * share).toFixed(2)}%`
const millions = (solved: Solved[]): string =>
  (mean(solved.map(({ moves }) => moves)) / mean(solved.map(({ seconds }) => seconds)) / 1e6).toFixed(1)

async function solveAll(all: Case[], settings: SettingsInput, endsAtHit = false): Promise<Solved[]> {
  const solved: Solved[] = []
  for (const item of options.quick ? sample(all, all.length > 10 ? 6 : 2) : all) {
    const seed = Number(options.seed)
    const run = await measure(
      item.instance,
      { workers: 2, seed, ...settings },
      endsAtHit ? item.bestKnown : 0,
    )
    if (!settings.method)
      console.error(`${item.name}: ${formatNumber(run.cost)}, best known ${item.bestKnown}`)
    solved.push({ ...item, ...run })
  }
  return solved
}

function meanGap(solved: Solved[]): string {
  const counted = solved.filter(({ bestKnown }) => bestKnown >= 10)
  return percent(mean(counted.map(({ cost, bestKnown }) => cost / bestKnown - 1)))
}

function hits(solved: Solved[]): string {
  return `${solved.filter(({ cost, bestKnown }) => reaches(cost, bestKnown)).length} of ${solved.length}`
}

async function qualityRow(
  name: string,
  { seconds, target, countsHits, machineCounts }: Target,
): Promise<string[]> {
  const folder = options['or-library']
  if (machineCounts && !folder) return [name, `${seconds} s`, '', '', 'needs --or-library', '', target]
  const cases = machineCounts ? readOrLibrary(folder!, machineCounts) : setOf(name)
  const atch = await solveAll(cases, { method: 'atch' })
  const gaAtc = await solveAll(cases, { method: 'ga-atc' })
  const memetic = await solveAll(cases, { timeLimit: seconds }, countsHits)
  const zeros = memetic.filter(({ bestKnown }) => bestKnown === 0)
  const note = countsHits
    ? `, ${hits(memetic)} best values`
    : zeros.length > 0
      ? `, ${hits(zeros)} zeros`
      : ''
  const speed = countsHits ? '' : millions(memetic)
  return [name, `${seconds} s`, meanGap(atch), meanGap(gaAtc), meanGap(memetic) + note, speed, target]
}

async function speedRow(method: 'atch' | 'ga-atc', target: string): Promise<string[]> {
  const cases = setOf('paper').filter(({ instance }) => instance.jobs.length === 120)
  const times = (await solveAll(cases, { method })).map(({ seconds }) => 1000 * seconds)
  return [method, `${mean(times).toFixed(0)} ms`, `${Math.max(...times).toFixed(0)} ms`, target]
}

async function workersRow(name: string, count: number): Promise<string[]> {
  const cases = sample(setOf(name), count)
  const cells = [`${name}, ${TARGETS[name].seconds} s`]
  for (const workers of [1, 2]) {
    const solved = await solveAll(cases, { timeLimit: TARGETS[name].seconds, workers })
    cells.push(meanGap(solved), millions(solved))
  }
  return cells
}

async function hugeRow(): Promise<string[]> {
  const run = await measure(hugeInstance(12_000, 50), { timeLimit: 30, workers: 2 })
  const megabytes = process.resourceUsage().maxRSS / 1024
  const times = [run.secondsToFirstPlan, run.seconds].map((seconds) => `${seconds.toFixed(1)} s`)
  return [...times, percent(1 - run.cost / run.atchCost), `${megabytes.toFixed(0)} MB`]
}

// The workers start and compile before anything is timed.
for (const method of ['ga-atc', 'memetic'] as const) {
  await measure(hugeInstance(120, 5), { method, timeLimit: 2, workers: 2 })
}

const rows: string[][] = []
for (const name of parts.filter((part) => part in TARGETS)) rows.push(await qualityRow(name, TARGETS[name]))
printTable(['set', 'time', 'atch', 'ga-atc', 'memetic', 'million moves/s', 'target'], rows)
if (parts.includes('speed')) {
  const speeds = [await speedRow('atch', '30 ms'), await speedRow('ga-atc', '500 ms')]
  printTable(['120 jobs', 'mean', 'longest', 'target'], speeds)
}
if (parts.includes('workers')) {
  const compared = [await workersRow('paper', 27), await workersRow('unrelated', 4)]
  printTable(['sample', 'one worker', 'million moves/s', 'two workers', 'million moves/s'], compared)
}
if (parts.includes('huge')) {
  const header = [
    '12,000 jobs, 50 machines: first plan',
    'ended',
    'gain over atch',
    'peak memory, whole process',
  ]
  printTable(header, [await hugeRow()])
}
runner.close()
