import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import type { Instance } from '@shared/model/instance'
import { parseInstance, planSchema } from '@shared/model/instance-json'
import type { MeasureName } from '@shared/model/measures'
import { parseMeasures, withTieBreaks } from '@shared/model/objective'
import type { Plan } from '@shared/model/plan'

export interface Case {
  name: string
  instance: Instance
  earlierPlan?: Plan
  /** Left out where the default objective serves, so that the figures are those that users get. */
  objective?: MeasureName[]
  /** What `bestKnown` is a value of. */
  measure: MeasureName
  bestKnown: number
  /** The least known, where `measure` is another. */
  weightedTardiness?: number
}

/**
 * The instances that a folder's `reference.csv` lists. It needs the columns `instance` and `best_known`, and may have
 * `objective`, `measure`, `weighted_tardiness` and `proven`. An earlier plan is in `NAME.earlier.json`.
 */
export function readSet(folder: string): Case[] {
  const path = join(folder, 'reference.csv')
  return readCsv(path).map((row) => {
    const name = row.instance
    const bestKnown = row.best_known ? Number(row.best_known) : NaN
    if (!name || Number.isNaN(bestKnown))
      throw new Error(`${path}: each row needs an instance and a best_known.`)
    const instance = parseInstance(readJson(join(folder, `${name}.json`)))
    const earlier = join(folder, `${name}.earlier.json`)
    const earlierPlan = existsSync(earlier) ? planSchema.parse(Object(readJson(earlier)).plan) : undefined
    const usual = withTieBreaks('weighted-tardiness', instance, earlierPlan !== undefined)
    const objective = row.objective ? parseMeasures(row.objective.trim().replace(/[\s,]+/g, ',')) : usual
    return {
      name,
      instance,
      earlierPlan,
      objective: objective.every((measure, place) => measure === usual[place]) ? undefined : objective,
      measure: row.measure ? parseMeasures(row.measure)[0] : objective[0],
      bestKnown,
      weightedTardiness: row.weighted_tardiness ? Number(row.weighted_tardiness) : undefined,
    }
  })
}

/** The OR-Library's weighted tardiness instances that `best-known.csv` lists for these machine counts. */
export function readOrLibrary(folder: string, machineCounts: number[]): Case[] {
  const numbersOf = (jobs: number): number[] =>
    readFileSync(join(folder, `wt${jobs}.txt`), 'utf8')
      .trim()
      .split(/\s+/)
      .map(Number)
  const files = new Map([40, 100].map((jobs) => [jobs, numbersOf(jobs)]))
  return readCsv(join(folder, 'best-known.csv'))
    .map((row) => Object.values(row).map(Number))
    .filter(([jobs, machines]) => files.has(jobs) && machineCounts.includes(machines))
    .map(([jobs, machines, number, bestKnown]): Case => {
      const data = files.get(jobs)!.slice(3 * jobs * (number - 1))
      const instance: Instance = {
        machines: Array.from({ length: machines }, (_, index) => ({ id: `M${index + 1}` })),
        jobs: Array.from({ length: jobs }, (_, job) => ({
          id: `J${job + 1}`,
          times: Array<number>(machines).fill(data[job]),
          weight: data[jobs + job],
          due: Math.floor(data[2 * jobs + job] / machines),
          release: 0,
        })),
      }
      return { name: `wt${jobs}-m${machines}-${number}`, instance, measure: 'weighted-tardiness', bestKnown }
    })
}

/** Up to `count` cases, evenly spread over the set. */
export function sample<T>(cases: T[], count: number): T[] {
  const size = Math.min(count, cases.length)
  return Array.from({ length: size }, (_, index) => cases[Math.floor(((index + 0.5) * cases.length) / size)])
}

/** `2/5` is every fifth case from the second on. */
export function sliceOf<T>(cases: T[], slice = '1/1'): T[] {
  const [, part, parts] = (/^(\d+)\/(\d+)$/.exec(slice) ?? []).map(Number)
  if (!(part >= 1 && part <= parts))
    throw new Error(`--slice ${slice}: write it as 2/5, for the second of five.`)
  return cases.filter((_, place) => place % parts === part - 1)
}

function readJson(path: string): unknown {
  return JSON.parse(readFileSync(path, 'utf8'))
}

function readCsv(path: string): Record<string, string | undefined>[] {
  const text = readFileSync(path, 'utf8')
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true, delimiter: ',' }).data
}
