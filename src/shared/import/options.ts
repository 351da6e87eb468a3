import type { Instance } from '../model/instance'
import type { Mapping } from './mapping/mapping'
import type { DateOrder } from './mapping/roles'

/** What the user settles for one file. Each wins over the mapping, and the mapping over the file. */
export interface ImportOptions {
  /** So many identical machines, for a list that names none. */
  machines?: number
  /** The plan's start, as `2027-03-26 06:00`. */
  start?: string
  dateOrder?: DateOrder
  /** The moment of a replan, at which the list's progress holds: a date as `start`, or clock minutes from it. */
  now?: string | number
  /** Where the list does not say on which machine a job is under way, take its fastest and do not ask. */
  assumeMachines?: boolean
  /** The sheet that holds the jobs. */
  sheet?: string
  mapping?: Mapping
  periodLength?: number
  loadMax?: number
}

/** A row of a table, from 0. In a transposed table it is a column of the sheet. */
export interface RowPlace {
  sheet: string
  row: number
}

/** New text for a cell, by its row and column on the sheet, from 0. */
export interface CellEdit {
  sheet: string
  row: number
  column: number
  text: string
}

/** The options of the preview, where the user can also change what is read. */
export interface PreviewOptions extends ImportOptions {
  edits?: CellEdit[]
  leftOut?: RowPlace[]
  /** Rows to read though they look like totals or notes. */
  kept?: RowPlace[]
  /** With it, a dated list that gives no start begins at its first release, or else at this time. */
  today?: string
}

/** What a list says about a job's progress, and no more. Its moments are clock minutes. */
export interface Report {
  state: 'open' | 'running' | 'finished'
  machine?: string
  start?: number
  end?: number
  shareLeft?: number
  minutesLeft?: number
}

export interface ImportResult {
  instance: Instance
  /** How the file was read; empty for an instance file. */
  mapping: Mapping
  /** What was assumed or passed over. */
  notices: string[]
  /** By job, for a list with columns of progress. What a report leaves out is estimated in the instance. */
  reported?: Record<string, Report>
}
