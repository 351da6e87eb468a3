// Times reading a job list at three sizes, and refusing one beyond the limits: npm run bench:import
import { availableParallelism, cpus } from 'node:os'
import { instanceToWorkbook } from '../src/shared/import/write/instance-workbook'
import { readJobList } from '../src/shared/import/read-job-list'
import { InputError } from '../src/shared/model/input-error'
import type { Instance } from '../src/shared/model/instance'
import { formatWallClock, parseWallClock } from '../src/shared/model/wall-clock'
import { Random } from '../src/shared/solvers/random'

const SIZES = [3000, 6000, 12_000]
const MACHINES = 20
const REPEATS = 2
const TARGET_SECONDS = 3
const START = '2027-03-22 06:00'

function instanceOf(size: number): Instance {
  const random = new Random(size)
  const machines = Array.from({ length: MACHINES }, (_, at) => ({ id: `Drill ${at + 1}` }))
  const jobs = Array.from({ length: size }, (_, at) => {
    const release = 240 * random.below(100)
    const times = machines.map((_, machine) =>
      machine > 0 && random.below(10) === 0 ? null : 10 + random.below(800) / 4,
    )
    return {
      id: `WO-${at}`,
      weight: 1 + random.below(8) / 2,
      release,
      due: release + 30 + random.below(5000),
      times,
    }
  })
  return { calendar: { start: START }, machines, jobs }
}

const german = (value: number | null): string => String(value ?? '').replace('.', ',')
const date = (minutes = 0): string =>
  formatWallClock(parseWallClock(START)! + minutes).replace(/(\d+)-(\d+)-(\d+)/, '$3.$2.$1')
const csv = (rows: string[][]): Uint8Array =>
  new TextEncoder().encode(rows.map((row) => row.join(';')).join('\r\n'))
const HEADER = ['Auftrag', 'Gewicht', 'Freigabe', 'Liefertermin']
const fields = ({ id, weight, release, due }: Instance['jobs'][number]): string[] => [
  id,
  german(weight),
  date(release),
  date(due),
]

const FORMS: Record<string, (instance: Instance) => Uint8Array | Promise<Uint8Array>> = {
  'xlsx, a column a machine': instanceToWorkbook,
  'CSV, a column a machine': ({ jobs, machines }) =>
    csv([
      [...HEADER, ...machines.map(({ id }) => id)],
      ...jobs.map((job) => [...fields(job), ...job.times.map(german)]),
    ]),
  'CSV, a row a job and machine': ({ jobs, machines }) =>
    csv([
      [...HEADER, 'Maschine', 'Dauer'],
      ...jobs.flatMap((job) =>
        job.times.flatMap((time, at) =>
          time === null ? [] : [[...fields(job), machines[at].id, german(time)]],
        ),
      ),
    ]),
}

/** The slowest run, as the later ones find the readers' caches filled. */
function slowestSeconds(action: () => void): number {
  const seconds = Array.from({ length: REPEATS }, () => {
    const begin = performance.now()
    action()
    return (performance.now() - begin) / 1000
  })
  return Math.max(...seconds)
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.versions.node}; slowest of ${REPEATS}\n`,
)
console.log(
  `| ${MACHINES} machines | ${SIZES.map((size) => `${size.toLocaleString('en')} jobs`).join(' | ')} |`,
)
console.log(`| --- |${' ---: |'.repeat(SIZES.length)}`)
for (const [form, write] of Object.entries(FORMS)) {
  const times: number[] = []
  for (const size of SIZES) {
    const instance = instanceOf(size)
    const bytes = await write(instance)
    times.push(
      slowestSeconds(() => {
        const { jobs } = readJobList(bytes, form, { start: START }).instance
        if (jobs.length !== size || jobs.at(-1)!.due !== instance.jobs.at(-1)!.due)
          throw new Error(`${form} was misread.`)
      }),
    )
  }
  console.log(`| ${form} | ${times.map((seconds) => `${seconds.toFixed(2)} s`).join(' | ')} |`)
  if (times.at(-1)! > TARGET_SECONDS) process.exitCode = 1
}

const tooMany = csv([
  ['Job', 'Due', 'M1'],
  ...Array.from({ length: 2_000_000 }, (_, at) => [`WO-${at}`, '600', '30']),
])
const refusal = slowestSeconds(() => {
  try {
    readJobList(tooMany, 'too many')
  } catch (error) {
    if (error instanceof InputError) return
  }
  throw new Error('Two million jobs were not refused.')
})
console.log(
  `\nA CSV file of 2,000,000 jobs (${Math.round(tooMany.length / 2 ** 20)} MB) is refused in ${refusal.toFixed(2)} s.`,
)
