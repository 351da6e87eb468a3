import type { Workbook } from '@shared/import/files/open-file'
import { interpret, openLists } from '@shared/import/interpret'
import { withAnswer } from '@shared/import/mapping/corrections'
import type { Instance } from '@shared/model/instance'
import { readFileSync } from 'node:fs'
import { utils, write, type BookType } from '@e965/xlsx'
import { readJobList, type ImportOptions } from '@shared/import/read-job-list'
import { InputError } from '@shared/model/input-error'

export const START = { start: '2027-03-26 06:00' }

export const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url))

/** Rows of `a | b | c`, with numbers as number cells; `'007` is text. */
export function cells(text: string) {
  return text.split('\n').map((line) =>
    line.split('|').map((field) => {
      const cell = field.trim()
      return cell === '' ? undefined : /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, '')
    }),
  )
}

/** A sheet is its rows, as text for `cells` or as arrays, and may list merged areas after them. */
export function workbook(sheets: object, bookType: BookType = 'xlsx'): Uint8Array {
  const book = utils.book_new()
  for (const [name, content] of Object.entries(sheets)) {
    const { rows = content, merges = [], range } = content
    const sheet = utils.aoa_to_sheet(typeof rows === 'string' ? cells(rows) : rows)
    sheet['!merges'] = merges.map(utils.decode_range)
    if (range) sheet['!ref'] = range
    utils.book_append_sheet(book, sheet, name)
  }
  return write(book, { type: 'buffer', bookType })
}

type File = string | Uint8Array | object

function bytesOf(file: File) {
  return typeof file === 'string' ? Buffer.from(file) : file instanceof Uint8Array ? file : workbook(file)
}

export function read(file: File, options?: ImportOptions) {
  return readJobList(bytesOf(file), 'list', options)
}

/** The machines, and a line for each job: id, weight, release, due and times. */
export function digest(file: File, options?: ImportOptions) {
  const { machines, jobs } = read(file, options).instance
  const lines = jobs.map(({ id, weight, release, due, times }) =>
    [id, weight, release, due, ...times].map((value) => value ?? '-').join(' '),
  )
  return [machines.map(({ id }) => id).join(', '), ...lines]
}

export function problems(file: File, options?: ImportOptions): string[] {
  try {
    read(file, options)
  } catch (error) {
    if (error instanceof InputError) return error.problems
    throw error
  }
  return []
}

/** What an instance plans, whatever the order of its jobs and machines. */
export function essenceOf({ jobs, machines, changeovers = [], tools = [], calendar: _, ...rest }: Instance) {
  const byId = (items) => Object.fromEntries(items.map(({ id, ...item }) => [id, item]))
  return {
    ...rest,
    machines: byId(machines),
    tools: Object.fromEntries(tools.map(({ id, count = 1 }) => [id, count])),
    changeovers: changeovers
      .map(({ machine, from, to, minutes }) => [machine, from, to, minutes].join())
      .sort(),
    jobs: byId(
      jobs.map(({ extra: _, times, after = [], ...job }) => ({
        ...job,
        times: Object.fromEntries(
          times.flatMap((time, at) => (time === null ? [] : [[machines[at].id, time]])),
        ),
        after: after.map(({ job, wait = 0 }) => `${job}+${wait}`).sort(),
      })),
    ),
  }
}

/** A line for each job: `A/20 Mill=30 due 600 after A/10+5 with T1`. */
export function outline({ jobs, machines }: Instance) {
  return jobs.map(({ id, times, weight, release, due, after, tools }) =>
    [
      id,
      ...machines.flatMap((machine, at) => (times[at] === null ? [] : `${machine.id}=${times[at]}`)).sort(),
      weight !== 1 && `weight ${weight}`,
      release > 0 && `from ${release}`,
      due !== undefined && `due ${due}`,
      after && `after ${after.map(({ job, wait }) => (wait ? `${job}+${wait}` : job))}`,
      tools && `with ${tools}`,
    ]
      .filter(Boolean)
      .join(' '),
  )
}

/** Answers the first question with each label in turn, as the dialog does. */
export function answered(file: File, labels: string[], options: ImportOptions = {}) {
  const opened = openLists([{ name: 'list', bytes: bytesOf(file) }], options) as Workbook
  for (const label of labels) {
    const { findings, corrections } = interpret(opened, options)
    const [question] = findings.problems
    const choice = question?.choices?.find((candidate) => candidate.label.includes(label))
    if (!choice) throw new Error(`No answer "${label}" to ${JSON.stringify(question)}`)
    options = withAnswer({ ...options, mapping: corrections }, choice)
  }
  return read(file, options).instance
}
