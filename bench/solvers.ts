import { parseArgs } from 'node:util'
import { formatNumber } from '@shared/model/format'
import { messageOf } from '@shared/model/input-error'
import { parseSettings, type SettingsInput } from '@shared/solvers/settings'
import {
  aboveZero,
  hits,
  meanGap,
  millionMovesASecond,
  valueOfRun,
  zeros,
  type Solved,
} from './search/figures'
import { Journal } from './search/journal'
import { setsNamed, type NamedSet } from './search/sets'
import { printLargeShop, printLimits, printSpeed } from './search/sizes'
import { TARGETS } from './search/targets'
import { measureCold } from './support/cold'
import { hugeInstance } from './support/huge-instance'
import { sample, sliceOf } from './support/instance-sets'
import { measure, percent, printTable, runner } from './support/measure'
import { routedInstance } from './support/routed-instance'

const USAGE = `npm run bench -- [SET | FOLDER | PART]… [options]
  a SET is a folder of bench/instances, a kind of shop (ties, late, floor, steps, replan), or-single or or-parallel
  a FOLDER holds instances and a reference.csv, or folders that do
  a PART is speed, huge, routed or limits
  --seconds S, --workers N, --seed N, --method NAME   in place of the target's time, 2, 1 and memetic
  --cold, --warm        a new process of the built command for each run, or not; by default only paper is cold
  --end-at-best         stop a warm run that reaches the best known value, to save time
  --slice 2/5           every fifth instance from the second on
  --quick               a few instances of each set
  --journal FILE        keep each run in a file, and make none again that it holds
  --or-library FOLDER, --instances FOLDER, --sets A,B`
const USUAL_SECONDS = 5

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ sets: text, seconds: text, workers: text, seed: text, method: text, slice: text, journal: text },
    ...{ quick: flag, cold: flag, warm: flag, 'end-at-best': flag, help: flag, 'or-library': text },
    instances: { type: 'string', default: 'bench/instances' },
  },
})
const seconds = options.seconds === undefined ? undefined : Number(options.seconds)
const journal = new Journal(options.journal)

const PARTS: Record<string, (() => Promise<void> | void) | undefined> = {
  speed: () => warmUp().then(() => printSpeed(setsNamed('paper', options)[0].cases)),
  huge: () => printLargeShop('huge', seconds),
  routed: () => printLargeShop('routed', seconds),
  limits: () => printLimits(seconds),
}

let warming: Promise<void> | undefined

/** The workers start and compile before anything is timed. */
function warmUp(): Promise<void> {
  return (warming ??= (async () => {
    const instance = hugeInstance(120, 5)
    await measure({ instance }, { method: 'ga-atc' })
    await measure({ instance: routedInstance(20, 3, 3, 2) }, { timeLimit: 1, workers: 2 })
    await measure({ instance }, { timeLimit: 1, workers: 2 })
  })())
}

async function rowOf({ name, cases }: NamedSet): Promise<string[]> {
  const target = TARGETS[name]
  const isCold = options.cold ?? (!options.warm && target?.isCold === true)
  const { method, timeLimit, workers, seed } = parseSettings({
    method: options.method as SettingsInput['method'],
    timeLimit: seconds ?? target?.seconds ?? USUAL_SECONDS,
    workers: Number(options.workers ?? 2),
    seed: Number(options.seed ?? 1),
  })
  const settings = { method, timeLimit, workers, seed }

  const runs: Solved[] = []
  const halves: Solved[][] = [[], []]
  for (const item of options.quick
    ? sample(cases, cases.length > 10 ? 6 : 2)
    : sliceOf(cases, options.slice)) {
    const endsEarly = options['end-at-best']
    const measured = await journal.once({ set: name, instance: item.name, isCold, ...settings }, async () => {
      if (isCold) return measureCold(item, settings)
      await warmUp()
      return measure(item, settings, endsEarly ? item : undefined)
    })
    const run = { ...item, ...measured }
    console.error(
      `${item.name}: ${item.measure} ${formatNumber(valueOfRun(run))}, best known ${item.bestKnown}`,
    )
    runs.push(run)
    halves[cases.indexOf(item) % 2].push(run)
  }

  const isAsTargeted = runs.length === cases.length && timeLimit === target?.seconds && method === 'memetic'
  const verdict = isAsTargeted ? (target.isMet(runs) ? ': met' : ': **missed**') : ''
  const others = [zeros(runs).length > 0 && `${hits(zeros(runs))} zeros`, target?.figure?.(runs)]
  return [
    runs.length < cases.length ? `${runs.length} of ${name}` : name,
    `${timeLimit} s${isCold ? ', cold' : ''}`,
    percent(meanGap(runs)),
    halves.map((half) => percent(meanGap(half)) || '–').join(' / '),
    [hits(aboveZero(runs)), ...others.filter(Boolean)].join('; '),
    millionMovesASecond(runs),
    (target?.text ?? '') + verdict,
  ]
}

function usualWords(): string[] {
  const orLibrary = options['or-library'] ? ['or-single', 'or-parallel'] : []
  const long = options.quick ? [] : ['large', 'huge', 'routed', 'limits']
  return ['small', 'paper', 'unrelated', 'plant', 'shop', ...orLibrary, 'speed', ...long]
}

async function run(): Promise<void> {
  const asked = [...positionals, ...(options.sets?.split(',') ?? [])]
  const words = asked.length > 0 ? asked : usualWords()
  const rows: string[][] = []
  for (const set of words.flatMap((word) => (PARTS[word] ? [] : setsNamed(word, options)))) {
    rows.push(await rowOf(set))
  }
  const header = [
    'set',
    'time',
    'mean gap',
    'odd / even rows',
    'best known reached',
    'million moves/s',
    'target',
  ]
  printTable(header, rows)
  for (const word of words) await PARTS[word]?.()
}

try {
  if (options.help) console.log(USAGE)
  else await run()
} catch (error) {
  console.error(`${messageOf(error)}\n--help shows the usage.`)
  process.exitCode = 2
} finally {
  runner.close()
}
