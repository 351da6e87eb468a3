import { METHODS, type Method } from '../model/result'
import type { SettingsInput } from '../solvers/settings'
import { DEFAULT_RECIPE, type DueRounding, type Recipe } from './generator'
import { MACHINE_LEVELS, SPREAD_LEVELS, TABLE_4, TABLE_4_JOBS, type Factors } from './paper'

export const GENETIC_METHODS = ['ga-atc', 'memetic'] as const
export type GeneticMethod = (typeof GENETIC_METHODS)[number]

export interface Design {
  /** Instances for each of the 27 combinations of machines, α and β. */
  instances: number
  /** Runs of each GA on each instance. */
  replications: number
  /** Generations rather than seconds, so that a seed gives the same tables on any computer. */
  generations: Record<GeneticMethod, number>
  /** Seconds for each run of `mip` and `exact`; null leaves out Table 4. */
  proofSeconds: number | null
}

export const FULL_DESIGN: Design = {
  instances: 5,
  replications: 6,
  generations: { 'ga-atc': 100, memetic: 100 },
  proofSeconds: 20,
}

export const QUICK_DESIGN: Design = {
  instances: 1,
  replications: 2,
  generations: { 'ga-atc': 40, memetic: 5 },
  proofSeconds: null,
}

/** Each study seed owns this many instance seeds, so that no two studies share an instance. */
const SEEDS_PER_STUDY = 1000
export const LARGEST_SEED = 1e12

export interface StudySetup {
  design: Design
  seed: number
  dueRounding: DueRounding
}

/** One instance of the study. `loadmax generate` makes the same one from its recipe. */
export interface Case {
  /** `main` fills Tables 2 and 3, and `small` fills Table 4. */
  set: 'main' | 'small'
  recipe: Recipe
}

export interface Trial {
  case: Case
  /** From 1. */
  replication: number
  settings: SettingsInput & { method: Method; seed: number }
}

/** Every combination gets its first instance before any gets a second, so that the tables fill evenly. */
export function trialsOf({ design, seed, dueRounding }: StudySetup): Trial[] {
  const caseOf = (set: Case['set'], levels: Partial<Recipe>, offset: number): Case => ({
    set,
    recipe: { ...DEFAULT_RECIPE, ...levels, dueRounding, seed: seed * SEEDS_PER_STUDY + offset },
  })
  const combinations = MACHINE_LEVELS.flatMap((machines) =>
    SPREAD_LEVELS.flatMap((alpha) => SPREAD_LEVELS.map((beta): Factors => ({ machines, alpha, beta }))),
  )
  const main = Array.from({ length: design.instances }, () => combinations)
    .flat()
    .map((factors, index) => caseOf('main', factors, TABLE_4.length + index))
  const small = TABLE_4.map(({ machines, alpha, beta }, index) => {
    const periods = TABLE_4_JOBS / machines / DEFAULT_RECIPE.jobsPerPeriod
    return caseOf('small', { machines, alpha, beta, periods }, index)
  })
  return [...main, ...(design.proofSeconds === null ? [] : small)].flatMap((one) => trialsOn(one, design))
}

export function isGenetic(method: Method): method is GeneticMethod {
  return GENETIC_METHODS.some((genetic) => genetic === method)
}

function trialsOn(studied: Case, { replications, generations, proofSeconds }: Design): Trial[] {
  const methods = studied.set === 'small' ? METHODS : (['atch', ...GENETIC_METHODS] as const)
  const limitsOf = (method: Method): SettingsInput => {
    if (isGenetic(method)) return { generations: generations[method] }
    return method === 'atch' ? {} : { timeLimit: proofSeconds }
  }
  return methods.flatMap((method) =>
    Array.from({ length: isGenetic(method) ? replications : 1 }, (_, index) => ({
      case: studied,
      replication: index + 1,
      settings: { ...limitsOf(method), method, seed: studied.recipe.seed + index },
    })),
  )
}
