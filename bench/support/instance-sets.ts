import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Instance } from '@shared/model/instance'
import { parseInstance } from '@shared/model/instance-json'

export interface Case {
  name: string
  instance: Instance
  bestKnown: number
}

/** The instances of one set, from a folder of sets that each have a `reference.csv`. */
export function readSet(folder: string, set: string): Case[] {
  return readCsv(join(folder, set, 'reference.csv')).map(([name, , bestKnown]) => ({
    name,
    instance: parseInstance(JSON.parse(readFileSync(join(folder, set, `${name}.json`), 'utf8'))),
    bestKnown: Number(bestKnown),
  }))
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
    .map((row) => row.map(Number))
    .filter(([jobs, machines]) => files.has(jobs) && machineCounts.includes(machines))
    .map(([jobs, machines, number, bestKnown]) => {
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
      return { name: `wt${jobs}-m${machines}-${number}`, instance, bestKnown }
    })
}

/** Up to `count` cases, evenly spread over the set. */
export function sample<T>(cases: T[], count: number): T[] {
  const size = Math.min(count, cases.length)
  return Array.from({ length: size }, (_, index) => cases[Math.floor(((index + 0.5) * cases.length) / size)])
}

function readCsv(path: string): string[][] {
  const [, ...lines] = readFileSync(path, 'utf8').trim().split(/\r?\n/)
  return lines.map((line) => line.split(','))
}
