/** What an unused column of jobs or routings may be. */
import { nameFinder } from '../../model/names'
import { textOf } from '../files/sheet'
import { isMoney, mayCountTools, mayLookAfter } from '../layout/claims'
import {
  holdsFlags,
  holdsNumbers,
  isConstant,
  isOpen,
  looksLike,
  seriesTest,
  shareAmong,
  shareOf,
} from '../layout/column-evidence'
import { columnOf, columnsOf, sampleOf, textsOf, type Column, type Table } from '../layout/table'
import type { ColumnMapping } from '../mapping/mapping'
import type { Role } from '../mapping/roles'
import { sheetWith } from '../read/details'
import { urgencyOf } from '../read/weights'
import { MINUTES_PER } from '../values/durations'
import { flagOf, says } from '../values/marks'
import { holdsConcept, mentions } from '../words/headers'
import { meaningsOf } from './legend'
import type { Suspect, Suspicion } from './suspicion'
import { aCavityCount, aFactor } from './unused-factors'

const has = (table: Table, tables: Table[], ...roles: Role[]): boolean =>
  columnsOf(sheetWith(table, tables, ...roles), ...roles).length > 0
const isUnknown = ({ words }: Column): boolean => !words.isOther && Object.keys(words.fits).length === 0

const aTime: Suspect = (table, column) => {
  const { words, unit, text } = column
  const isTimed =
    (unit !== undefined && unit in MINUTES_PER && unit !== 'days') ||
    (words.fits.time ?? words.fits['piece-time']) !== undefined
  const isSetup = holdsConcept(text, 'setup') && !isMoney(text) && !words.fits.family
  const isInTotal = columnsOf(table, 'time').some((time) => mentions(time.text, 'inclusive'))
  const isOutranked =
    words.fits.time !== undefined && !isUnknownTime(column) && columnOf(table, 'machine-time') !== undefined
  const isMoment =
    words.fits.due ??
    words.fits.release ??
    words.fits.speed ??
    (!words.fits.time && holdsConcept(text, 'machine'))
  if (
    !holdsNumbers(table, column) ||
    isInTotal ||
    !(isSetup || (isTimed && !words.isOther && !isMoment && !isOutranked))
  )
    return false
  // Beside a whole job's time, a time per piece is what that was worked out from.
  if (
    column.per === 'piece' &&
    columnsOf(table, 'time', 'machine-time').length > 0 &&
    !columnOf(table, 'time')?.per
  )
    return false
  const waits = table.repeats === 'steps' && {
    'It is a wait after the step': { role: 'wait-after' as const },
  }
  return {
    cause: 'it looks like a time',
    readings: { "Add it to each job's time": { role: 'setup' }, ...waits },
  }
}

function isUnknownTime({ words }: Column): boolean {
  return words.machine !== words.name
}

const aMachineTime: Suspect = (table, column) => {
  const [first] = columnsOf(table, 'machine-time', 'stage-time')
  const isWork = mentions(column.text, 'process') && !holdsFlags(table, column)
  const isInSeries = first !== undefined && seriesTest(table.columns.filter(isOpen))(column)
  if (!isUnknown(column) || !holdsNumbers(table, column) || !(isWork || isInSeries)) return false
  const readings: Suspicion['readings'] = first
    ? { [first.role === 'stage-time' ? 'It is a stage' : 'It is a machine']: { role: first.role } }
    : { "Add it to each job's time": { role: 'setup' } }
  return { cause: 'it may hold times', readings }
}

const aRelease: Suspect = (table, column, { tables, timeline: { start, dateOf } }) => {
  if (
    table.kind !== 'jobs' ||
    has(table, tables, 'release') ||
    !isUnknown(column) ||
    !looksLike(table, column, 'date')
  )
    return false
  // Dates before the plan's start would hold nothing back.
  const isAhead = sampleOf(table, column).some(
    (cell) => (dateOf(cell, column)?.time ?? -Infinity) > (start ?? 0),
  )
  const isOfOrder = holdsConcept(column.text, 'id') || isConstant(table, column)
  return (
    isAhead &&
    !isOfOrder && {
      cause: 'it holds dates that are still to come',
      readings: { 'No job starts before its date': { role: 'release' } },
    }
  )
}

export function isRushMark(table: Table, column: Column): boolean {
  return mentions(column.text, 'rush') && holdsFlags(table, column) && textsOf(table, column).some(flagOf)
}

const aPriority: Suspect = (table, column, { tables }) => {
  if (table.kind !== 'jobs' || has(table, tables, 'weight', 'priority')) return false
  const texts = textsOf(table, column)
  // Beside due dates, a mark for rush orders is most often a note.
  const isRush = isRushMark(table, column) && !has(table, tables, 'due')
  const areUrgencies =
    texts.length > 1 &&
    texts.every((text) => text.length > 2 && urgencyOf(text) && !flagOf(text)) &&
    !column.words.isOther
  if (isRushMark(table, column) && !isRush) return false
  const meanings = [column.text, ...meaningsOf(column, tables)]
  const isNamed =
    texts.length > 1 &&
    meanings.some(
      (text) => holdsConcept(text, 'priority') || (text !== column.text && mentions(text, 'rush')),
    )
  return (
    (isRush || areUrgencies || isNamed) && {
      cause: 'it looks like a priority',
      readings: { 'Weigh the jobs by it': { role: 'priority' } },
    }
  )
}

const aTool: Suspect = (table, column): ReturnType<Suspect> => {
  const isNamed = column.words.fits.tool ? mayCountTools(table, column) && !column.words.isOther : false
  const isHeld =
    !column.words.fits.tool &&
    holdsConcept(column.text, 'tool') &&
    !columnOf(table, 'tool') &&
    looksLike(table, column, 'text')
  const isShared = textsOf(table, column).length < sampleOf(table, column).length
  if (column.words.fits.tool && mayLookAfter(column) && !mayCountTools(table, column))
    return (
      isShared &&
      !holdsFlags(table, column) && {
        cause: 'must a job wait while its operator is at another?',
        readings: { 'Each works on one job at a time': { role: 'tool' } },
      }
    )
  return (
    (isNamed || (isHeld && isShared && !holdsFlags(table, column))) && {
      cause: 'it may name tools that jobs share',
      readings: { 'Each value names a tool': { role: 'tool' } },
    }
  )
}

const aHold: Suspect = (table, column): ReturnType<Suspect> =>
  table.kind === 'jobs' &&
  says('held', column.text.replace('?', '')) &&
  holdsFlags(table, column) &&
  textsOf(table, column).some(flagOf) && {
    cause: 'it marks jobs that may not be ready to plan',
    readings: columnOf(table, 'status') ? {} : { 'Leave such jobs out': { role: 'status' } },
  }

const aPredecessor: Suspect = (table, column) => {
  const id = columnOf(table, 'id')
  if (!id || columnOf(table, 'after') || table.repeats || !looksLike(table, id, 'text')) return false
  const ids = new Set(textsOf(table, id))
  const isOwnId = table.rows.some(
    (row) => textOf(table.grid[row]?.[column.index]) === textOf(table.grid[row]?.[id.index]),
  )
  return (
    !isOwnId &&
    shareAmong(table, column, (text) => ids.has(text)) > 0.8 && {
      cause: 'it names other jobs',
      readings: { 'They must end first': { role: 'after' }, 'They come afterwards': { role: 'before' } },
    }
  )
}

const aMachine: Suspect = (table, column, { tables }) => {
  if (
    columnsOf(table, 'machine', 'machine-time', 'machine-flag', 'stage-time').length > 0 ||
    column.words.isOther
  )
    return false
  const listed = tables.flatMap((other) =>
    other.kind === 'machines' ? textsOf(other, columnOf(other, 'machine')) : [],
  )
  const isNamed =
    (column.words.hasMachineWord || column.words.fits.machine !== undefined) && !column.words.fits.speed
  const areMachines =
    isNamed ||
    shareAmong(table, column, nameFinder(listed)) > 0.5 ||
    shareOf(table, column, (cell) => /\d$/.test(textOf(cell)) && mentions(textOf(cell), 'machine')) > 0.8
  return (
    looksLike(table, column, 'text') &&
    areMachines && {
      cause: 'it seems to name machines',
      readings: { 'A job runs only on those': { role: 'machine' } },
    }
  )
}

/** In a list whose headers are unknown, any column of numbers or dates may matter. */
const anything: Suspect = (table, column, { tables }) => {
  if (
    !table.mapping?.guided ||
    !isUnknown(column) ||
    isConstant(table, column) ||
    !looksLike(table, column, 'number', 'duration', 'date')
  )
    return false
  const isDate = looksLike(table, column, 'date')
  const readings: [string, ColumnMapping['role'], boolean][] = [
    ['The weight: more is more urgent', 'weight', !isDate && !has(table, tables, 'weight', 'priority')],
    ['The earliest start', 'release', !columnOf(table, 'release')],
    ['A setup, added to the time', 'setup', !isDate],
    ['The quantity', 'quantity', !isDate && !columnOf(table, 'quantity')],
    ['One more machine', 'machine-time', !isDate && columnOf(table, 'machine-time') !== undefined],
  ]
  return {
    cause: 'what does it hold?',
    readings: Object.fromEntries(
      readings.flatMap(([label, role, fits]) => (fits ? [[label, { role }]] : [])),
    ),
  }
}

/** The first that finds something decides. */
export const WORK_SUSPECTS = [
  aCavityCount,
  aFactor,
  aHold,
  aPriority,
  aPredecessor,
  aTool,
  aMachine,
  anything,
  aMachineTime,
  aTime,
  aRelease,
]
