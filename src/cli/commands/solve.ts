import type { Command } from 'commander'
import { resultToJson } from '@shared/export/json'
import { InputError } from '@shared/model/input-error'
import type { RunOutcome, RunRequest } from '@shared/runs/run'
import type { Runner } from '@shared/runs/runner'
import { addJobFileOptions } from '../job-file'
import { prepareOutFile } from '../out-file'
import { readRequest, type RequestOptions } from '../run-request'
import { addSolverOptions, settingsFrom, type SolverOptions } from '../solver-options'
import { planText, progressText, summaryText } from '../summary'
import { onInterrupt, print, showProgress, tell } from '../terminal'
import { withSolver } from '../with-solver'

/** Reading takes from the time limit only beyond this, so that a short run keeps all of its time. */
const FREE_READING_SECONDS = 0.1
/** However long the reading took, the run keeps this share of its limit. */
const LEAST_SHARE_OF_LIMIT = 0.2

interface Options extends RequestOptions, SolverOptions {
  json?: boolean
  plain?: boolean
  out?: string
}

export function define(command: Command): void {
  command
    .description('plan a job list or an instance, and print the plan and its summary')
    .optionsGroup('Output:')
    .option('--json', 'print the result as JSON, and nothing else')
    .option(
      '--out <FILE>',
      "write the plan as .xlsx, .csv or .json; .lp writes the paper's MIP and does not solve",
    )
    .option('--plain', 'write CSV for a program: every text as it is, commas and decimal points')
    .optionsGroup('Replanning:')
    .option('--from <FILE>', 'an earlier result or project: start from its plan, and move few of its jobs')
    .option('--as-planned', 'the jobs whose progress the file does not give have run as in that plan')
  addSolverOptions(addJobFileOptions(command)).action(solveFile)
}

async function solveFile(paths: string[], options: Options): Promise<void> {
  const out =
    options.out === undefined
      ? undefined
      : await prepareOutFile(options.out, ['xlsx', 'csv', 'json', 'lp'], [...paths, options.mapping])
  const settings = settingsFrom(options)
  if (out?.format === 'lp')
    return out.write(await modelText(await readRequest(paths, options, settings), options))

  const { instance, outcome } = await withSolver(async (runner) => {
    runner.startWorkers(settings)
    const began = performance.now()
    const request = await readRequest(paths, options, settings)
    const timeLimit = leftOf(settings.timeLimit, (performance.now() - began) / 1000)
    const outcome = await run(runner, { ...request, settings: { ...request.settings, timeLimit } })
    return { instance: request.instance, outcome }
  })
  const { ending, result, error, notices } = outcome
  notices.forEach(tell)
  if (ending === 'refused') throw new InputError(error ?? 'The method cannot plan this instance.')
  if (!result) throw new Error(error ?? 'The run ended before it had a plan.')
  if (ending === 'stopped') tell('Stopped. This is the best plan so far.')

  if (options.json) print(resultToJson(result))
  else print((out ? '' : planText(instance, result.plan)) + summaryText(instance, result, outcome))
  if (out) {
    const { exportResult } = await import('@shared/export/export-result')
    const csvForm = options.plain ? 'plain' : undefined
    await out.write(await exportResult(out.format, instance, result, undefined, { csvForm, onNotice: tell }))
  }
  if (error !== null) throw new Error(error)
}

function leftOf(limit: number | null, reading: number): number | null {
  return limit && Math.max(limit - Math.max(0, reading - FREE_READING_SECONDS), limit * LEAST_SHARE_OF_LIMIT)
}

function run({ solve }: Runner, request: RunRequest): Promise<RunOutcome> {
  const { outcome, stop } = solve(request, (progress) =>
    showProgress(progress.fraction, progressText(progress)),
  )
  onInterrupt(stop)
  return outcome
}

async function modelText({ instance, settings }: RunRequest, { json }: Options): Promise<string> {
  if (json)
    throw new InputError('--out with .lp writes the model and does not solve, so --json has no result.')
  const { mipToLp } = await import('@shared/solvers/mip/lp-file')
  return mipToLp(instance, settings.objective?.[0])
}
