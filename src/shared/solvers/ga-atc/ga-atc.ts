import { bypassesAgv, usesSteps, usesTools } from '../../model/features'
import { InputError } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { sweepInWorker } from '../atch/atch'
import { Dispatcher, type Load } from '../atch/dispatcher'
import { runToEnd } from '../generators'
import type { Placement } from '../atch/simulated-machine'
import { noteUnservedMeasures } from '../paper-aim'
import { Random } from '../random'
import { Shop } from '../shop'
import type { Solver } from '../solver'
import { Assignment, compareFitness, type Chromosome, type Fitness } from './assignment'
import { SteadyStateGa } from './steady-state'

const DEFAULT_GENERATIONS = 100
const SAMPLES_PER_PERIOD = 50

/** The paper's decomposition (section 3): load a period, assign its jobs by a GA, sequence them, go on. */
export const solveGaAtc: Solver = async (task, context) => {
  const { instance, settings } = task
  refuseTies(instance)
  noteUnservedMeasures(task, context)
  const shop = new Shop(instance)
  const dispatcher = new Dispatcher(shop)
  const atch = await sweepInWorker(dispatcher, task, context, ({ plan }) =>
    context.report({ type: 'baseline', plan }),
  )
  const k = settings.gaAtc.k ?? atch.k
  const generations = settings.generations ?? DEFAULT_GENERATIONS
  const random = new Random(settings.seed)
  const log: Placement[] = []
  const machines = dispatcher.begin(k, log)
  const jobCount = dispatcher.waiting
  let weightLeft = dispatcher.arrivals.reduce((sum, job) => sum + shop.weight[job], 0)
  let generationsDone = 0

  /** The best assignment that the GA finds, if it beats the load phase's own. */
  async function evolve(assignment: Assignment, load: Load, toBeat: Fitness): Promise<Chromosome | null> {
    const ga = new SteadyStateGa(assignment, settings.gaAtc, random)
    const isBeaten = (): boolean => compareFitness(ga.population[0], toBeat) <= 0
    ga.add(load.machines)
    let goesOn = true
    for (let generation = 0; generation <= generations && goesOn; generation++) {
      const newcomers = generation === 0 ? settings.gaAtc.population - 1 : ga.childrenPerGeneration
      for (let count = 0; count < newcomers && goesOn; count++) {
        ga.add(generation === 0 ? ga.randomChromosome() : ga.breed())
        goesOn = await context.proceed()
      }
      ga.cull()
      if (generation > 0) generationsDone++
      if (generation % Math.ceil(generations / SAMPLES_PER_PERIOD) !== 0 && generation < generations) continue
      const best = isBeaten() ? ga.population[0].value : toBeat.value
      const jobsLeft = dispatcher.waiting + load.jobs.length * (1 - generation / generations)
      context.report({
        type: 'generation',
        generation: generationsDone,
        period: load.period,
        best,
        mean: ga.meanFitness() ?? best,
        fraction: 1 - jobsLeft / jobCount,
      })
    }
    return isBeaten() ? ga.population[0].chromosome : null
  }

  while (dispatcher.waiting > 0 && (await context.proceed())) {
    const simulated = machines.map((machine) => machine.copy(null))
    const load = runToEnd(dispatcher.loadPeriod(simulated))
    if (load.jobs.length === 0) continue
    for (const job of load.jobs) weightLeft -= shop.weight[job]
    const overloadPrice = (settings.gaAtc.overloadWeight * Math.max(0, weightLeft)) / shop.machineCount
    const assignment = new Assignment(shop, dispatcher.index, load, machines, k, overloadPrice)
    const chromosome = await evolve(assignment, load, assignment.fitnessAfter(simulated))
    if (chromosome) assignment.sequence(chromosome, machines)
    else assignment.replayLoadPhase(machines)
  }

  if (dispatcher.waiting > 0) {
    context.report({
      type: 'notice',
      text: 'The GA ended early; the remaining periods are dispatched by ATC.',
    })
  }
  runToEnd(dispatcher.finish(machines))
  context.report({ type: 'plan', plan: dispatcher.planOf(log) })
}

/** The decomposition takes a period's load as jobs that all came on one trip and do not depend on each other. */
function refuseTies(instance: Instance): void {
  const rules = [
    usesSteps(instance) && 'steps',
    usesTools(instance) && 'tools',
    bypassesAgv(instance) && 'machines that the AGV does not serve',
  ].filter(Boolean)
  if (rules.length > 0)
    throw new InputError(`The method ga-atc cannot plan ${rules.join(' or ')}. Use memetic.`)
}
