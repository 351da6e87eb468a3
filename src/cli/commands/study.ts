import type { Command } from 'commander'
import { formatCount, formatNumber } from '@shared/model/format'
import { defaultWorkers } from '@shared/runs/limits'
import { FULL_DESIGN, LARGEST_SEED, QUICK_DESIGN, type StudySetup } from '@shared/study/design'
import { DEFAULT_RECIPE, type DueRounding } from '@shared/study/generator'
import { studyToCsv, studyToMarkdown } from '@shared/study/report'
import { emptyStudy, runStudy, type Study } from '@shared/study/study'
import { wholeNumber } from '../option-values'
import { prepareOutFile } from '../out-file'
import { onInterrupt, print, showProgress, tell } from '../terminal'
import { withSolver } from '../with-solver'
import { dueRoundingOption } from './generate'

/** A log gets this many lines of progress, where a terminal gets a bar. */
const LOGGED_STEPS = 10

interface Options {
  quick?: boolean
  seed: number
  dueRounding: DueRounding
  workers?: number
  out?: string
  plain?: boolean
}

export function define(command: Command): void {
  command
    .description("run the paper's experiments and print its tables; Ctrl-C prints what there is")
    .option('--quick', 'Tables 2 and 3 from 27 instances and short runs, in seconds')
    .option(
      '--seed <N>',
      'sets the instances and the runs',
      wholeNumber(0, LARGEST_SEED),
      DEFAULT_RECIPE.seed,
    )
    .addOption(dueRoundingOption())
    .option('--workers <N>', 'runs at once; the tables do not depend on it', wholeNumber(1, 64))
    .option('--out <FILE>', 'the .csv file with a row for each run (default: study-seed-N.csv)')
    .option('--plain', 'write that file for a program: every text as it is, commas and decimal points')
    .action(reproduce)
}

async function reproduce({ quick, seed, dueRounding, workers, out, plain }: Options): Promise<void> {
  const file = await prepareOutFile(out ?? `study-seed-${seed}${quick ? '-quick' : ''}.csv`, ['csv'])
  const study = await run({ design: quick ? QUICK_DESIGN : FULL_DESIGN, seed, dueRounding }, workers)
  print(studyToMarkdown(study))
  if (study.observations.length > 0)
    await file.write(studyToCsv(study, undefined, plain ? 'plain' : undefined))

  const crashes = study.observations.filter(({ ending }) => ending === 'crashed')
  if (crashes.length > 0)
    throw new Error(`${formatCount(crashes.length, 'run')} crashed. ${crashes[0].error}`)
}

function run(setup: StudySetup, workers: number | undefined): Promise<Study> {
  return withSolver(async ({ solve }, cores) => {
    let study = emptyStudy(setup)
    const { finished, stop } = runStudy(solve, setup, workers ?? defaultWorkers(cores), (latest) => {
      study = latest
      reportProgress(latest)
    })
    onInterrupt(stop)
    await finished
    return study
  })
}

function reportProgress({ observations: { length: done }, runs }: Study): void {
  const text = `${formatNumber(done)} of ${formatCount(runs, 'run')}`
  if (process.stderr.isTTY) showProgress(done / runs, text)
  else if (done % Math.ceil(runs / LOGGED_STEPS) === 0) tell(text)
}
