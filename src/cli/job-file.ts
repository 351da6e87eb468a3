import { basename } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { ImportOptions } from '@shared/import/options'
import { DATE_ORDERS } from '@shared/import/mapping/roles'
import type { Instance } from '@shared/model/instance'
import { instanceToJson } from '@shared/model/instance-json'
import { LIMITS } from '@shared/model/limits'
import { parseWallClock } from '@shared/model/wall-clock'
import { readUserFile } from '../node/files'
import { positiveNumber, wholeNumber } from './option-values'
import { tell } from './terminal'

export interface JobFileOptions extends Omit<ImportOptions, 'mapping' | 'periodLength'> {
  period?: number
  mapping?: string
}

export function addJobFileOptions(command: Command): Command {
  return command
    .argument('<FILE>', 'a job list (workbook, CSV, HTML table), an instance (JSON) or a project')
    .optionsGroup('Reading the file:')
    .option('--period <MINUTES>', 'the time between AGV trips; overrides the file', positiveNumber)
    .option('--load-max <N>', 'the most jobs on one trip; overrides the file', wholeNumber(1))
    .option(
      '--machines <N>',
      'N identical machines, for a list that names none',
      wholeNumber(1, LIMITS.machines),
    )
    .option(
      '--start <TIME>',
      'the plan\'s start, as "2027-03-26 06:00", for a list with dates',
      wallClockText,
    )
    .addOption(new Option('--date-order <ORDER>', 'how to read 03/04/2027').choices(DATE_ORDERS))
    .option('--sheet <NAME>', 'the sheet that holds the jobs')
    .option('--mapping <FILE>', 'the roles of the columns, as saved by the app')
}

function wallClockText(text: string): string {
  if (parseWallClock(text) === null) throw new InvalidArgumentError('Write it as "2027-03-26 06:00".')
  return text
}

export async function readJobFile(path: string, options: JobFileOptions): Promise<Instance> {
  const bytes = await jobsOf(path)
  const { parseMapping } = await import('@shared/import/mapping/mapping')
  const { readJobList } = await import('@shared/import/read-job-list')
  const { period, loadMax, machines, start, dateOrder, sheet } = options
  const mapping =
    options.mapping === undefined
      ? undefined
      : parseMapping(new TextDecoder().decode(await readUserFile(options.mapping)))

  const settled = { periodLength: period, loadMax, machines, start, dateOrder, sheet, mapping }
  const { instance, notices } = readJobList(bytes, basename(path), settled)
  notices.forEach(tell)
  return instance
}

/** A project stands for the instance that it holds. */
async function jobsOf(path: string): Promise<Uint8Array> {
  const bytes = await readUserFile(path)
  const { isProjectFile, parseProject } = await import('@shared/project/project-file')
  if (!isProjectFile(path, bytes)) return bytes
  const { instance } = parseProject(new TextDecoder().decode(bytes)).desk.data
  return new TextEncoder().encode(instanceToJson(instance))
}
