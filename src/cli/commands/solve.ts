import type { Command } from 'commander'
import { resultToJson } from '@shared/export/json'
import { InputError } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import type { RunOutcome, RunRequest } from '@shared/runs/run'
import { addJobFileOptions, readJobFile, type JobFileOptions } from '../job-file'
import { prepareOutFile } from '../out-file'
import { addSolverOptions, settingsFrom, type SolverOptions } from '../solver-options'
import { planText, progressText, summaryText } from '../summary'
import { onInterrupt, print, showProgress, tell } from '../terminal'
import { withSolver } from '../with-solver'

interface Options extends JobFileOptions, SolverOptions {
  json?: boolean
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
  addSolverOptions(addJobFileOptions(command)).action(solveFile)
}

async function solveFile(path: string, options: Options): Promise<void> {
  const out =
    options.out === undefined
      ? undefined
      : await prepareOutFile(options.out, ['xlsx', 'csv', 'json', 'lp'], [path, options.mapping])
  const instance = await readJobFile(path, options)
  if (out?.format === 'lp') return out.write(await modelText(instance, options))

  const outcome = await run({ instance, settings: settingsFrom(options) })
  const { ending, result, error, notices, atchCost } = outcome
  notices.forEach(tell)
  if (ending === 'refused') throw new InputError(error ?? 'The method cannot plan this instance.')
  if (!result) throw new Error(error ?? 'The run ended before it had a plan.')
  if (ending === 'stopped') tell('Stopped. This is the best plan so far.')

  if (options.json) print(resultToJson(result))
  else print((out ? '' : planText(instance, result.plan)) + summaryText(instance, result, atchCost))
  if (out) {
    const { exportResult } = await import('@shared/export/export-result')
    await out.write(await exportResult(out.format, instance, result))
  }
  if (error !== null) throw new Error(error)
}

function run(request: RunRequest): Promise<RunOutcome> {
  return withSolver((solve) => {
    const { outcome, stop } = solve(request, (progress) =>
      showProgress(progress.fraction, progressText(progress)),
    )
    onInterrupt(stop)
    return outcome
  })
}

async function modelText(instance: Instance, { json }: Options): Promise<string> {
  if (json)
    throw new InputError('--out with .lp writes the model and does not solve, so --json has no result.')
  const { mipToLp } = await import('@shared/solvers/mip/lp-file')
  return mipToLp(instance)
}
