import type { Command } from 'commander'
import { instanceToJson } from '@shared/model/instance-json'
import { addJobFileOptions, readJobFiles, type JobFileOptions } from '../job-file'
import { prepareOutFile } from '../out-file'
import { print } from '../terminal'

interface Options extends JobFileOptions {
  out?: string
}

export function define(command: Command): void {
  addJobFileOptions(command.description('print the instance that a job list holds, as JSON'))
    .optionsGroup('Output:')
    .option('--json', 'changes nothing: the output is always JSON')
    .option('--out <FILE>', 'write .json or .xlsx instead')
    .action(convert)
}

async function convert(paths: string[], options: Options): Promise<void> {
  const out =
    options.out === undefined
      ? undefined
      : await prepareOutFile(options.out, ['json', 'xlsx'], [...paths, options.mapping])
  const { instance } = await readJobFiles(paths, options)
  if (!out) return print(instanceToJson(instance))
  if (out.format === 'json') return out.write(instanceToJson(instance))
  const { instanceToWorkbook } = await import('@shared/import/write/instance-workbook')
  return out.write(await instanceToWorkbook(instance))
}
