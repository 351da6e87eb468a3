import { formatWallClock } from '../../model/wall-clock'
import type { ListFile } from '../files/join-files'
import type { Workbook } from '../files/open-file'
import { Findings, type Problem } from '../findings'
import { interpret, openLists } from '../interpret'
import { findHeader, lineAt } from '../layout/header-row'
import { planSheets } from '../layout/plan-sheets'
import type { Mapping } from '../mapping/mapping'
import type { ImportResult, PreviewOptions } from '../options'
import { overridden } from '../overrides'
import { sheetWith } from '../read/details'
import { weightWords } from '../read/weights'
import type { RememberedMappings } from '../mapping/remembered-mappings'
import type { DateOrder, Encoding } from '../mapping/roles'
import { filled, textOf } from '../files/sheet'
import { sheetPreview, type SheetPreview } from './sheet-preview'
import { columnOf } from '../layout/table'
import type { Workings } from '../read/read-shop'
import { doubtsAbout } from './doubts'
import { summaryOf } from './summary'
import { workedJob } from './worked-job'
import { describeWorkload, workloadOf } from './workload'
import type { Instance } from '../../model/instance'
import { looseName } from '../../model/names'

/** What a list was understood to say, in the planner's words. */
export interface Account {
  job: string[]
  whole: string[]
  doubts: string[]
}

/** All that the preview shows, as plain data. */
export interface Preview {
  sheets: SheetPreview[]
  problems: Problem[]
  problemCount: number
  notices: string[]
  /** The corrections in force, with each sheet under its name in this file. */
  corrections: Mapping
  /** The values in force for what the user can set. */
  values: {
    start?: string
    dateOrder?: DateOrder
    encoding?: Encoding
    periodLength?: number
    loadMax?: number
    machines?: number
    needsMachineCount: boolean
    hasPriority: boolean
    hasZeros: boolean
    words: string[]
  }
  /** These two are there once no problem is left. */
  result?: ImportResult
  account?: Account
}

export type Opened = { result: ImportResult } | { headers: string; isRemembered: boolean; preview: Preview }

/** A list, parsed once and then read again after each correction. */
export class Previewer {
  private workbook: Workbook = { sheets: [] }

  /** Several files act as the sheets of one workbook. */
  constructor(private readonly files: ListFile[]) {}

  /** An instance file has nothing to preview, and gives its result at once. */
  open(options: PreviewOptions, remembered: RememberedMappings): Opened {
    const file = openLists(this.files, options)
    if (!('sheets' in file)) return { result: overridden(file.instance, options, file.notices) }
    this.workbook = file
    const headers = headerSignature(file)
    const known = remembered.find((entry) => entry.headers === headers)?.mapping
    return {
      headers,
      isRemembered: known !== undefined,
      preview: this.preview({ mapping: known, ...options }),
    }
  }

  preview(options: PreviewOptions): Preview {
    const { mapping = {} } = options
    const { codePage } = this.workbook
    if (codePage && codePage !== (mapping.encoding ?? 'windows-1252')) {
      this.workbook = openLists(this.files, options) as Workbook
    }
    const { tables, findings, context, loadMax, machineCount, corrections, result, workings } = interpret(
      this.workbook,
      options,
    )
    const { start, order } = context.timeline
    const jobs = tables.find(({ kind }) => kind === 'jobs')
    return {
      sheets: tables
        .filter(({ columns }) => columns.length > 0)
        .map((table) => sheetPreview(table, findings.problems, options)),
      problems: findings.problems,
      problemCount: findings.problemCount,
      notices: findings.notices,
      corrections,
      values: {
        start: start === undefined ? undefined : formatWallClock(start),
        dateOrder: order,
        encoding: this.workbook.codePage,
        periodLength: context.periodLength,
        loadMax,
        machines: machineCount,
        needsMachineCount: findings.relevant.has('machines'),
        hasPriority: Boolean(jobs && columnOf(jobs, 'priority')),
        hasZeros: mapping.zeroIsTime !== undefined || findings.relevant.has('zeroIsTime'),
        words: jobs ? [...weightWords(sheetWith(jobs, tables, 'weight', 'priority')).keys()] : [],
      },
      result,
      account: result && accountOf(result.instance, workings!, jobs && columnOf(jobs, 'quantity')?.header),
    }
  }
}

function accountOf(instance: Instance, workings: Workings, quantityHeader?: string): Account {
  const workload = workloadOf(instance)
  return {
    job: workedJob(instance, workings, quantityHeader),
    whole: [summaryOf(instance).join(' '), ...describeWorkload(workload, instance)],
    doubts: doubtsAbout(workload, instance),
  }
}

/** What the next export of the same report has in common with this one. */
function headerSignature({ sheets }: Workbook): string {
  const { grid = [] } =
    planSheets(sheets, [], undefined, new Findings()).find(({ kind }) => kind === 'jobs')?.sheet ?? {}
  const place = findHeader(grid, 'jobs')
  const headers = filled(lineAt(grid, place)).map((cell) => looseName(textOf(cell)))
  return headers.sort().join('|')
}
