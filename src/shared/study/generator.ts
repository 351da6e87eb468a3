import { z } from 'zod'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { LIMITS } from '../model/limits'
import { validateInstance } from '../model/validate'
import { Random } from '../solvers/random'

export const DUE_ROUNDINGS = ['floor', 'ceil'] as const
export type DueRounding = (typeof DUE_ROUNDINGS)[number]

/** Table 1 gives the AGV 18, 24 and 30 places for 3, 4 and 5 machines. */
export const AGV_PLACES_PER_MACHINE = 6

const count = (what: string, most: number): z.ZodInt => {
  const error = `${what} must be a whole number from 1 to ${most.toLocaleString('en')}.`
  return z.int({ error }).min(1, { error }).max(most, { error })
}
const factor = (what: string): z.ZodNumber => {
  const error = `${what} must be a number from 0 to 1.`
  return z.number({ error }).min(0, { error }).max(1, { error })
}
const positive = (what: string): z.ZodNumber => {
  const error = `${what} must be a number above 0.`
  return z.number({ error }).positive({ error })
}

const product = z.object({ minutes: positive("A product's time"), share: positive("A product's share") })

/** The factors of the paper's Table 1, with its levels as the defaults. */
const recipeSchema = z.object({
  machines: count('The number of machines', LIMITS.machines).default(3),
  periods: count('The number of periods', LIMITS.periods).default(6),
  jobsPerPeriod: count('The number of jobs per period and machine', LIMITS.jobs).default(4),
  periodLength: positive('The period length').default(240),
  loadMax: count("The AGV's capacity", LIMITS.jobs).optional(),
  /** The share of the periods over which releases are spread. */
  alpha: factor('Alpha').default(0.5),
  /** The share of the periods by which a due date may follow its release. */
  beta: factor('Beta').default(0.5),
  products: z
    .array(product)
    .min(1, { error: 'The product mix needs a product.' })
    .default([30, 45, 60, 75].map((minutes) => ({ minutes, share: 1 }))),
  /** Table 1 prints a ceiling, but only a floor gives costs like the paper's. */
  dueRounding: z
    .enum(DUE_ROUNDINGS, { error: 'Due dates are rounded by floor or by ceil.' })
    .default('floor'),
  seed: z.int({ error: 'The seed must be a whole number from 0.' }).min(0).default(1),
})

export type Recipe = z.output<typeof recipeSchema>
export type Product = z.output<typeof product>

export const DEFAULT_RECIPE: Recipe = recipeSchema.parse({})

/** An instance after the paper's Table 1, the same for the same recipe. Throws an `InputError`. */
export function generateInstance(wanted: Partial<Recipe> = {}): Instance {
  const recipe = checked(wanted)
  const { machines, periods, periodLength, alpha, beta, seed } = recipe
  const random = new Random(seed)
  const efficiencies = Array.from({ length: machines }, (_, machine) => efficiencyOf(machine, machines))

  const jobs = Array.from({ length: jobCount(recipe) }, (_, index): Job => {
    const { minutes } = drawProduct(recipe.products, random)
    const readyPeriod = 1 + Math.floor(periods * alpha * random.fraction())
    const duePeriod = readyPeriod + Math[recipe.dueRounding](periods * beta * random.fraction())
    return {
      id: `J${index + 1}`,
      weight: (1 + random.below(1000)) / 1000,
      release: (readyPeriod - 1) * periodLength,
      due: duePeriod * periodLength,
      times: efficiencies.map((efficiency) => minutes / efficiency),
    }
  })
  return validateInstance({
    name: `m${machines}-a${Math.round(100 * alpha)}-b${Math.round(100 * beta)}-s${seed}`,
    periodLength,
    loadMax: recipe.loadMax ?? AGV_PLACES_PER_MACHINE * machines,
    horizon: periods,
    machines: efficiencies.map((_, machine) => ({ id: `M${machine + 1}` })),
    jobs,
  })
}

export function jobCount({ machines, periods, jobsPerPeriod }: Recipe): number {
  return machines * periods * jobsPerPeriod
}

function checked(wanted: Partial<Recipe>): Recipe {
  const { data: recipe, error } = recipeSchema.safeParse(wanted)
  if (error) throw new InputError([...new Set(error.issues.map(({ message }) => message))])
  if (jobCount(recipe) > LIMITS.jobs) {
    const [jobs, limit] = [jobCount(recipe), LIMITS.jobs].map((number) => number.toLocaleString('en'))
    throw new InputError(`These machines and periods make ${jobs} jobs; the limit is ${limit}.`)
  }
  return recipe
}

/** The first machine is slow and the last is fast. A lone machine is neither. */
function efficiencyOf(machine: number, machines: number): number {
  if (machines === 1) return 1
  if (machine === 0) return 0.5
  return machine === machines - 1 ? 1.25 : 1
}

function drawProduct(products: Product[], random: Random): Product {
  let left = random.fraction() * products.reduce((sum, { share }) => sum + share, 0)
  return products.find(({ share }) => (left -= share) < 0) ?? products[products.length - 1]
}
