/** The parts of the benchmark that are about time and memory, and not about the plans' quality. */
import type { Instance } from '@shared/model/instance'
import { mean } from '@shared/model/sums'
import { measureCold } from '../support/cold'
import { hugeInstance, manyFamilies } from '../support/huge-instance'
import type { Case } from '../support/instance-sets'
import { measure, percent, printTable } from '../support/measure'
import { routedInstance } from '../support/routed-instance'

const seconds = (time = NaN): string => `${time.toFixed(2)} s`

export async function printSpeed(paper: Case[]): Promise<void> {
  const rows: string[][] = []
  for (const [method, target] of [
    ['atch', '30 ms'],
    ['ga-atc', '500 ms'],
  ] as const) {
    const times: number[] = []
    for (const item of paper.filter(({ instance }) => instance.jobs.length === 120)) {
      times.push(1000 * (await measure(item, { method })).seconds)
    }
    rows.push([method, `${mean(times).toFixed(0)} ms`, `${Math.max(...times).toFixed(0)} ms`, target])
  }
  printTable(['120 jobs', 'mean', 'longest', 'target'], rows)
}

const LARGE_SHOPS = {
  huge: { title: '12,000 jobs, 50 machines', make: () => hugeInstance(12_000, 50) },
  routed: { title: '2,000 orders of 5 steps, 50 machines', make: () => routedInstance(2000, 5, 10, 5) },
}

/** The memory is the peak of this whole process, so take one such shop at a time. */
export async function printLargeShop(name: keyof typeof LARGE_SHOPS, timeLimit = 30): Promise<void> {
  const { title, make } = LARGE_SHOPS[name]
  const run = await measure({ instance: make() }, { timeLimit, workers: 2 })
  const megabytes = process.resourceUsage().maxRSS / 1024
  const gain = run.gainOverAtch === undefined ? 'atch was cut short' : percent(run.gainOverAtch)
  printTable(
    [`${title}: first plan`, 'ended', 'gain over atch', 'peak memory, whole process', 'target'],
    [
      [
        seconds(run.secondsToFirstPlan),
        seconds(run.seconds),
        gain,
        `${megabytes.toFixed(0)} MB`,
        '3 s; 500 MB a worker',
      ],
    ],
  )
}

const HARD_LIMITS: Record<string, () => Instance> = {
  '1,000 families': () => manyFamilies(1000, 10),
  '20,000 jobs, 200 machines': () => hugeInstance(20_000, 200),
}

/** Whether the built command keeps a limit, from its start to its exit, where reading alone takes long. */
export function printLimits(timeLimit = 2): void {
  const allowed = timeLimit + Math.max(0.5, timeLimit / 10)
  const rows = Object.entries(HARD_LIMITS).flatMap(([title, make]) => {
    const instance = make()
    return [false, true].map((bound) => {
      const run = measureCold({ instance }, { timeLimit, bound, workers: 2 })
      const verdict = `${seconds(allowed)}: ${run.seconds <= allowed ? 'met' : '**missed**'}`
      return [
        title + (bound ? ', --bound' : ''),
        seconds(run.seconds),
        `${run.megabytes.toFixed(0)} MB`,
        verdict,
      ]
    })
  })
  printTable([`limit of ${timeLimit} s`, 'whole command', 'peak memory, whole process', 'target'], rows)
}
