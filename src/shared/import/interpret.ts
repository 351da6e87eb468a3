import { formatNumber } from '../model/format'
import { InputError } from '../model/input-error'
import { LIMITS } from '../model/limits'
import { withoutEmpty } from '../model/without-empty'
import { looksGarbled } from './files/decode-text'
import type { Instance } from '../model/instance'
import type { InstanceFile } from './files/instance-file'
import { joinWorkbooks, type ListFile } from './files/join-files'
import { openFile, type Workbook } from './files/open-file'
import { Findings, quoted } from './findings'
import { layOut } from './layout/lay-out'
import type { Mapping } from './mapping/mapping'
import type { CellEdit, ImportOptions, ImportResult, PreviewOptions } from './options'
import { readInstance, type Outcome } from './read/read-instance'
import { textCell, textOf, type Sheet } from './files/sheet'
import { cellAt, columnOf, type Table } from './layout/table'

export interface Reading extends Outcome {
  tables: Table[]
  findings: Findings
  /** The mapping in force, with each sheet under its name in this file. */
  corrections: Mapping
  /** Only where there is no problem. */
  result?: ImportResult
}

/** Several files act as the sheets of one workbook. */
export function openLists(files: ListFile[], options: ImportOptions): Workbook | InstanceFile {
  if (files.length === 1) return openList(files[0], options)
  return joinWorkbooks(
    files.map((file) => {
      const workbook = openList(file, options)
      if ('sheets' in workbook) return { name: file.name, workbook }
      throw new InputError(
        `${file.name} is a whole instance, so it cannot be read together with other files.`,
      )
    }),
  )
}

/** Opens a file, and refuses a list with too many jobs before all of it is parsed. */
function openList({ name, bytes }: ListFile, options: ImportOptions): Workbook | InstanceFile {
  const screen = (sheets: Sheet[]): void => {
    const jobs = layOut(sheets, options, new Findings()).find(({ kind }) => kind === 'jobs')
    const ids = jobs?.rows.map((row) => textOf(cellAt(jobs, row, columnOf(jobs, 'id'))))
    if (new Set(ids).size > LIMITS.jobs + 1)
      throw new InputError(`${name} has more jobs than the limit of ${formatNumber(LIMITS.jobs)}.`)
  }
  return openFile(bytes, name, { encoding: options.mapping?.encoding, screen })
}

/** Sheets → tables → instance, with all that was found on the way. */
export function interpret(workbook: Workbook, options: PreviewOptions): Reading {
  const findings = new Findings()
  const tables = layOut(
    workbook.sheets.map((sheet) => edited(sheet, options.edits ?? [])),
    options,
    findings,
  )
  const outcome = readInstance(tables, options, findings)
  const { instance, reported } = outcome
  if (workbook.codePage && !options.mapping?.encoding) checkCodePage(instance, findings)
  const result =
    instance && findings.problemCount === 0
      ? {
          instance,
          mapping: mappingOf(tables, options),
          notices: findings.notices,
          ...(reported && { reported }),
        }
      : undefined
  const sheets = tables.flatMap(({ sheet, mapping }) => (mapping ? { ...mapping, name: sheet.name } : []))
  const corrections = { ...options.mapping, sheets: sheets.length > 0 ? sheets : undefined }
  return { ...outcome, tables, findings, corrections, result }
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
  const sheets = tables.map(({ sheet, kind, headerRow, transposed, columns, mapping: own }) =>
    kind === 'ignore' || kind === 'settings'
      ? { name: sheet.name, kind }
      : {
          name: sheet.name,
          kind,
          headerRow: headerRow + 1,
          transposed,
          ...withoutEmpty({ repeats: own?.repeats }),
          columns: columns.map(({ header, role, unit, per, decimal, lists }) =>
            withoutEmpty({ header, role, unit, per, decimal, lists }),
          ),
        },
  )
  return { ...mapping, ...withoutEmpty({ dateOrder, machines }), sheets }
}
