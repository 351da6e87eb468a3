// Times writing the workbook of a large plan, and notes the memory that it takes: npm run bench:workbook [JOBS]
import { availableParallelism, cpus } from 'node:os'
import { planToWorkbook } from '../src/shared/export/workbook'
import { measurePlan } from '../src/shared/model/measures'
import type { Instance } from '../src/shared/model/instance'
import { resolveObjective } from '../src/shared/model/objective'
import { resultOf } from '../src/shared/model/result'
import { atchPlan } from '../src/shared/solvers/atch/atch'
import { hugeInstance } from './support/huge-instance'

const JOBS = Number(process.argv[2] ?? 12_000)
const MACHINES = 20
const TARGET_SECONDS = 4

const shop = hugeInstance(JOBS, MACHINES)
const instance: Instance = {
  ...shop,
  calendar: {
    start: '2027-03-22 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
  },
  jobs: shop.jobs.map((job, at) => ({
    ...job,
    family: `Family ${at % 12}`,
    extra: { Customer: `Customer ${at % 300}`, Part: `P-${100_000 + at}`, Quantity: 1 + (at % 500) },
  })),
}
const plan = atchPlan(instance).plan
const result = resultOf(instance, { method: 'atch', seed: 1 }, resolveObjective(instance, {}, false), {
  plan,
  measures: measurePlan(instance, plan),
  lowerBound: null,
  seconds: 0,
})

const peakMegabytes = (): number => Math.round(process.resourceUsage().maxRSS / 1024)
const [before, begin] = [peakMegabytes(), performance.now()]
const bytes = await planToWorkbook(instance, result)
const seconds = (performance.now() - begin) / 1000

console.log(`${availableParallelism()} × ${cpus()[0].model}, Node.js ${process.versions.node}`)
console.log(
  `${JOBS} jobs on ${MACHINES} machines, ${result.measures.lateJobs} of them late, with three own columns`,
)
console.log(
  `${seconds.toFixed(2)} s (target ${TARGET_SECONDS} s), a file of ${(bytes.length / 2 ** 20).toFixed(1)} MB`,
)
console.log(`The process's peak memory rose from ${before} MB to ${peakMegabytes()} MB`)
