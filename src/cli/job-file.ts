import { decodeJson } from '@shared/import/files/decode-text'
import { readInstanceFile } from '@shared/import/files/instance-file'
import { overridden } from '@shared/import/overrides'
import type { Aim } from '@shared/project/aim'
import { isUtf8 } from 'node:buffer'
import { basename } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { ImportOptions, ImportResult } from '@shared/import/options'
import type { Mapping } from '@shared/import/mapping/mapping'
import { DATE_ORDERS } from '@shared/import/mapping/roles'
import { LIMITS } from '@shared/model/limits'
import { parseWallClock } from '@shared/model/wall-clock'
import { readUserFile } from '../node/files'
import { positiveNumber, wholeNumber } from './option-values'
import { tell } from './terminal'

export interface JobFileOptions extends Omit<ImportOptions, 'mapping' | 'periodLength'> {
  period?: number
  mapping?: string
  /** The earlier plan of a replan. */
  from?: string
}

export interface JobFile extends ImportResult {
  /** Of a project. */
  aim?: Aim
  /** Neither an instance nor a project, which have a whole shop of their own. */
  isList?: boolean
}

const INSTANCE = /^\s*\{\s*"format"\s*:\s*"loadmax-instance"/

export function addJobFileOptions(command: Command): Command {
  return command
    .argument(
      '<FILE...>',
      'a job list (workbook, CSV, HTML table), an instance (JSON) or a project; several lists act as the sheets of one',
    )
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
    .option('--now <TIME>', 'the moment of a replan, as "2027-03-27 10:00" or in minutes', momentText)
    .addOption(new Option('--date-order <ORDER>', 'how to read 03/04/2027').choices(DATE_ORDERS))
    .option('--sheet <NAME>', 'the sheet that holds the jobs')
    .option('--mapping <FILE>', 'the roles of the columns, as saved by the app')
}

function wallClockText(text: string): string {
  if (parseWallClock(text) === null) throw new InvalidArgumentError('Write it as "2027-03-26 06:00".')
  return text
}

function momentText(text: string): string {
  if (parseWallClock(text) === null && !/^\d+(\.\d+)?$/.test(text))
    throw new InvalidArgumentError('Write it as "2027-03-27 10:00", or as minutes from the start.')
  return text
}

/** The readers of workbooks and projects are loaded only for such files, as they take long to load. */
export async function readJobFiles(
  paths: string[],
  options: JobFileOptions,
  listStart?: string,
): Promise<JobFile> {
  const files = await Promise.all(
    paths.map(async (path) => ({ name: basename(path), bytes: await readUserFile(path) })),
  )
  const { period, loadMax, machines, start, now, dateOrder, sheet, from } = options
  const settled = { periodLength: period, loadMax, machines, start, now, dateOrder, sheet }

  const mapping = options.mapping === undefined ? undefined : await readMapping(options.mapping)

  if (files.length === 1) {
    const [{ name, bytes }] = files
    if (INSTANCE.test(textOf(bytes.subarray(0, 100))) && isUtf8(bytes) && bytes.length <= LIMITS.fileBytes)
      return overridden(readInstanceFile(textOf(bytes), name), settled)
    const { isProjectFile, parseProject } = await import('@shared/project/project-file')
    if (isProjectFile(name, bytes)) {
      const { desk, aim } = parseProject(decodeJson(bytes, name))
      const read = overridden(desk.data.instance, settled)
      if (now === undefined || !desk.planned) return { ...read, aim }
      // A project's data is of its last replan, and has since gone to plan.
      const { shownPlan } = await import('@shared/desk/file-replan')
      const { prepareReplan } = await import('@shared/desk/replan')
      const before = overridden(desk.data.instance, { ...settled, now: undefined }).instance
      const plan = shownPlan(before, desk.planned.plan, desk.planned.data.instance)
      const { now: moment = 0, stated } = read.instance
      const { instance, notes } = prepareReplan(before, plan, { now: moment, stated })
      notes.forEach(tell)
      return { ...read, instance, aim }
    }
  }
  const { readJobLists } = await import('@shared/import/read-job-list')
  const result = readJobLists(files, {
    ...settled,
    start: start ?? listStart,
    mapping,
    assumeMachines: from !== undefined,
  })
  result.notices.forEach(tell)
  return { ...result, isList: true }
}

async function readMapping(path: string): Promise<Mapping> {
  const { parseMapping } = await import('@shared/import/mapping/mapping')
  return parseMapping(decodeJson(await readUserFile(path), path))
}

function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes)
}
