import { withCalendar } from '../model/clock-time'
import { formatNumber } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance } from '../model/instance'
import { LIMITS } from '../model/limits'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import { looksGarbled } from './files/decode-text'
import { openFile, type Workbook } from './files/open-file'
import { Findings, quoted } from './findings'
import { layOut, noteUnread } from './layout/lay-out'
import type { Mapping } from './mapping/mapping'
import type { CellEdit, ImportOptions, ImportResult, PreviewOptions } from './options'
import { readInstance, type Outcome } from './read/read-instance'
import { textCell, textOf, type Sheet } from './files/sheet'
import { cellAt, columnOf, type Table } from './layout/table'

export interface Reading extends Outcome {
  tables: Table[]
  findings: Findings
  /** Only where there is no problem. */
  result?: ImportResult
}

/** Opens a file, and refuses a list with too many jobs before all of it is parsed. */
export function openList(bytes: Uint8Array, name: string, options: ImportOptions): Workbook | Instance {
  const screen = (sheets: Sheet[]): void => {
    const jobs = layOut(sheets, options, new Findings()).find(({ kind }) => kind === 'jobs')
    const ids = jobs?.rows.map((row) => textOf(cellAt(jobs, row, columnOf(jobs, 'id'))))
    if (new Set(ids).size > LIMITS.jobs + 1)
      throw new InputError(`${name} has more jobs than the limit of ${formatNumber(LIMITS.jobs)}.`)
  }
  return openFile(bytes, name, { encoding: options.mapping?.encoding, screen })
}

/** Sheets → tables → instance, with all that was found on the way. */
export function interpret({ sheets, codePage }: Workbook, options: PreviewOptions): Reading {
  const findings = new Findings()
  const tables = layOut(
    sheets.map((sheet) => edited(sheet, options.edits ?? [])),
    options,
    findings,
  )
  const outcome = readInstance(tables, options, findings)
  noteUnread(tables, findings)
  const { instance } = outcome
  if (codePage && !options.mapping?.encoding) checkCodePage(instance, findings)
  const result =
    instance && findings.problemCount === 0
      ? { instance, mapping: mappingOf(tables, options), notices: findings.notices }
      : undefined
  return { ...outcome, tables, findings, result }
}

/** An instance file needs no interpreting: only the options apply to it. */
export function overridden(file: Instance, { periodLength, loadMax, start }: ImportOptions): ImportResult {
  const dated = start === undefined ? file : withCalendar(file, { ...file.calendar, start })
  const instance = { ...dated, ...withoutEmpty({ periodLength, loadMax }) }
  return { instance: validateInstance(instance), mapping: {}, notices: [] }
}

function edited(sheet: Sheet, edits: CellEdit[]): Sheet {
  const grid = sheet.grid.slice()
  for (const { row, column, text } of edits.filter((edit) => edit.sheet === sheet.name)) {
    grid[row] = Object.assign(grid[row]?.slice() ?? [], { [column]: textCell(text) })
  }
  return { ...sheet, grid }
}

function checkCodePage(instance: Instance | undefined, findings: Findings): void {
  const garbled = instance && [...instance.machines, ...instance.jobs].find(({ id }) => looksGarbled(id))
  if (!garbled)
    return findings.notice('The file is not Unicode, and is read as Western European (Windows-1252).')
  findings.inFile(
    `The file is not Unicode, and ${quoted(garbled.id)} does not look Western European. Which encoding is it?`,
    {
      choices: [{ label: 'It is right as it is', mapping: { encoding: 'windows-1252' } }],
      hint: 'Save it as "CSV UTF-8", or name the "encoding" in a --mapping file.',
    },
  )
}

/** The whole mapping, guesses included, so that the next file is read the same way. */
function mappingOf(tables: Table[], { mapping, dateOrder, machines }: PreviewOptions): Mapping {
  const sheets = tables.map(({ sheet, kind, headerRow, transposed, columns }) =>
    kind === 'ignore' || kind === 'settings'
      ? { name: sheet.name, kind }
      : {
          name: sheet.name,
          kind,
          headerRow: headerRow + 1,
          transposed,
          columns: columns.map(({ header, role, unit, per, decimal }) =>
            withoutEmpty({ header, role, unit, per, decimal }),
          ),
        },
  )
  return { ...mapping, ...withoutEmpty({ dateOrder, machines }), sheets }
}
