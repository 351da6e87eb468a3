/** A cell may list several names, or hold one with a mark in it: `M1/M2`, but `DMU 50/2`. */
import { looseName } from '../../model/names'
import { quoted, type Findings } from '../findings'
import { stemOfName } from '../layout/column-evidence'
import { textsOf, type Column, type Table } from '../layout/table'
import { forColumns } from '../questions/choices'
import { unbracketed } from '../values/lists'
import { mentions } from '../words/headers'
import { memoised } from '../words/memoised'

type NameTest = (name: string) => unknown

const LISTING = /[,;|\n]/
const JOINING = /[/+&]| (?:and|or|und|oder|et|ou|y|o|e) /i
const LONGEST_RUN = 400

/** Splits as far as it takes to reach known names. */
export function splitKnown(text: string, isKnown: NameTest): string[] {
  return splitInTurn(text, isKnown, [
    (name) => partsOf(unbracketed(name), LISTING),
    (name) => partsOf(name, JOINING),
    (name) => splitSeries(name, isKnown),
  ])
}

/** Splits the cells of a column, each only on evidence: its parts are a series, or are named elsewhere. */
export function listSplitter(
  table: Table,
  column: Column,
  isListed: NameTest,
  findings: Findings,
): (text: string) => string[] {
  const texts = textsOf(table, column)
  const isOfLists =
    column.lists ??
    (mentions(column.text, 'machines', 'permission', 'alternative') || /s$/i.test(column.text))
  const pieces = texts.flatMap((text) => partsOf(unbracketed(text), LISTING))
  const [wholes, alone] = [texts, pieces].map((names) => new Set(names.map(looseName)))
  const uses = new Map<string, number>()
  for (const name of pieces.map(looseName)) uses.set(name, (uses.get(name) ?? 0) + 1)
  const isNamed = (name: string): unknown => isListed(name) || alone.has(looseName(name))

  const splitListing = (text: string): string[] => {
    const parts = partsOf(unbracketed(text), LISTING)
    if (parts.length < 2 || isOfLists || isSeries(parts) || /[;|\n]/.test(text)) return parts
    if (parts.some((part) => wholes.has(looseName(part)) || isListed(part))) return parts
    return parts.every((part) => uses.get(looseName(part))! > 1)
      ? parts
      : undecided(
          text,
          parts.some((part) => uses.get(looseName(part))! > 1),
        )
  }
  const splitJoined = (text: string): string[] => {
    const parts = partsOf(text, JOINING)
    const areNumbered = isSeries(parts) && (isOfLists || /\d/.test(text))
    if (parts.length < 2 || column.lists || areNumbered || parts.every(isNamed)) return parts
    const recur = parts.every(
      (part) => [...new Set(pieces)].filter((piece) => partsOf(piece, JOINING).includes(part)).length > 1,
    )
    return undecided(
      text,
      recur || parts.some(isNamed) || (isOfLists && !texts.some((other) => LISTING.test(other))),
    )
  }
  const undecided = (text: string, isDoubtful: boolean): string[] => {
    if (!isDoubtful) findings.notice(`${quoted(text)} is read as one name.`, table)
    else if (!findings.isAsked(table, column)) {
      findings.inColumn(table, column, `is ${quoted(text)} one name, or a list of several?`, [
        forColumns(table, 'One name', column, { lists: false }),
        forColumns(table, 'A list', column, { lists: true }),
      ])
    }
    return [text]
  }
  // "SawMill" beside "Saw" and "Mill" may be a third machine, unless a sheet lists them all.
  const splitRun = (text: string): string[] =>
    splitSeries(text, (part) => isListed(part) || (isOfLists && part !== text && isNamed(part)))
  return memoised((text) =>
    splitInTurn(text, isListed, column.lists === false ? [] : [splitListing, splitJoined, splitRun]),
  )
}

function splitInTurn(text: string, isWhole: NameTest, splits: ((name: string) => string[])[]): string[] {
  return splits.reduce(
    (names, split) => names.flatMap((name) => (isWhole(name) ? name : split(name))),
    [text],
  )
}

function partsOf(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean)
}

function isSeries(names: string[]): boolean {
  const stems = new Set(names.map(stemOfName))
  return stems.size === 1 && !stems.has(undefined)
}

/** `M1 M3`, `M1-M4`, and `CVD01CVD02` */
function splitSeries(text: string, isKnown: NameTest): string[] {
  const spaced = text.split(/ +/)
  if (spaced.length > 1 && spaced.every((name) => /^\p{L}*-?\d+$/u.test(name)) && isSeries(spaced))
    return spaced
  const range = expandRange(text)
  if (range.length > 1) return range
  const repeated = /^(\p{L}+[ -]?)\d+(\1\d+)+$/u.exec(text)
  return runOf(text, isKnown) ?? (repeated ? text.split(/(?<=\d)(?=\p{L})/u) : [text])
}

/** Known names that follow each other with no more than a space between. `12` is not `1` and `2`. */
function runOf(text: string, isKnown: NameTest): string[] | undefined {
  if (text.length > LONGEST_RUN) return undefined
  const runs: (string[] | undefined)[] = [[]]
  for (let end = 1; end <= text.length; end++) {
    if (/\d\d/.test(text.slice(end - 1, end + 1))) continue
    const isName = (start: number): unknown =>
      /\p{L}/u.test(text.slice(start, end)) && isKnown(text.slice(start, end).trim())
    const start = runs.findLastIndex((run, at) => run && isName(at))
    if (start >= 0) runs[end] = [...runs[start]!, text.slice(start, end).trim()]
  }
  return runs[text.length]
}

/** `M1-M4` */
function expandRange(name: string): string[] {
  const [, stem, first, last] = /^(\p{L}+ ?)(\d{1,3}) ?(?:[-–]|\.\.) ?\1(\d{1,3})$/u.exec(name) ?? []
  if (!stem || Number(last) <= Number(first)) return [name]
  return Array.from(
    { length: Number(last) - Number(first) + 1 },
    (_, at) => stem + String(Number(first) + at).padStart(first.length, '0'),
  )
}
