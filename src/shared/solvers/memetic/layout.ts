/**
 * The search keeps its data as records in flat typed arrays, and these are the offsets of their fields.
 * Each module takes the ones that it needs into constants of its own, which compile to plain numbers.
 */

/** A place in a machine's sequence. It is named by its record's index, so the next is `slot + SLOT`. */
export const SLOT_FIELDS = {
  ITEM: 0,
  START: 1,
  END: 2,
  COST: 3,
  /** The machine's period and family after the slot. */
  PERIOD: 4,
  FAMILY: 5,
  /** How much sooner the job had to be ready to fit before the downtime that held it; 0 if none did. */
  MISSED_BY: 6,
  /** How far on the stretch without idle time ends, and what a minute's shift of its jobs after this slot costs. */
  STRETCH: 7,
  SLOPE: 8,
  SLOT: 9,
} as const

/** A job or a mark. Its record begins at `item × RECORD`. */
export const ITEM_FIELDS = {
  EARLIEST: 0,
  LATEST: 1,
  DUE: 2,
  WEIGHT: 3,
  FIRST_PERIOD: 4,
  LAST_PERIOD: 5,
  OWN_FAMILY: 6,
  /** Where its row of times begins. */
  TIMES: 7,
  RECORD: 8,
} as const

/** The board, as far as those that it holds may see it. */
export interface Rows {
  slots: Float64Array
  rowEnd: Int32Array
  firstSlot(machine: number): number
  hasRoom(machine: number, length: number): boolean
}
