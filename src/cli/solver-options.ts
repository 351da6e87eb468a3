import { Option, type Command } from 'commander'
import { MEASURE_NAMES } from '@shared/model/measures'
import { parseMeasures } from '@shared/model/objective'
import { METHODS } from '@shared/model/result'
import { settingsSchema, type GaAtcSettings, type Settings } from '@shared/solvers/settings'
import { amount, percentage, positiveNumber, share, wholeNumber } from './option-values'

export type SolverOptions = Partial<Omit<Settings, 'gaAtc'> & GaAtcSettings>

export function addSolverOptions(command: Command): Command {
  const { method, seed, gaAtc } = settingsSchema.parse({})
  return command
    .optionsGroup('Solving:')
    .addOption(new Option('--method <NAME>', 'how to plan').choices(METHODS).default(method))
    .option(
      '--objective <A,B,…>',
      `what to plan for, the most important first: ${MEASURE_NAMES.join(', ')}`,
      parseMeasures,
    )
    .option(
      '--tolerance <PERCENT>',
      'what the later measures may cost the first (default: 0; with --from, 5)',
      percentage,
    )
    .option('--time-limit <SECONDS>', 'stop after this time', positiveNumber)
    .option('--generations <N>', 'stop after N generations; alone, it makes a run repeatable', wholeNumber(1))
    .option('--stall <N>', 'stop after N generations without a better plan', wholeNumber(1))
    .option('--seed <N>', 'for the random numbers', wholeNumber(0), seed)
    .option('--workers <N>', 'how many threads search', wholeNumber(1, 64))
    .option('--bound', 'also compute a lower bound')
    .optionsGroup('For ga-atc:')
    .option('--population <N>', 'assignments in the population', wholeNumber(2, 10_000), gaAtc.population)
    .option('--crossover-rate <SHARE>', 'the chance of a crossover', share, gaAtc.crossoverRate)
    .option('--mutation-rate <SHARE>', 'the chance that a job changes machine', share, gaAtc.mutationRate)
    .option('--replacement-share <SHARE>', 'what each generation replaces', share, gaAtc.replacementShare)
    .option('--overload-weight <X>', 'the price of work beyond the period', amount, gaAtc.overloadWeight)
    .option('--k <X>', "the ATC look-ahead (default: ATCH's best)", positiveNumber)
}

/** The schema keeps, at each level, the options that belong there. */
export function settingsFrom(options: SolverOptions): Settings {
  return settingsSchema.parse({ ...options, gaAtc: options })
}
