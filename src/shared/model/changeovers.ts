import type { Changeover, Instance } from './instance'

export type ChangeoverTime = (
  machine: string | undefined,
  from: string | undefined,
  to: string | undefined,
) => number

/** A list of changeovers with numbers for its names. Each name's number is its place plus 1, and 0 is none. */
export interface NumberedRows {
  families: string[]
  machines: string[]
  /** Three for each row: from, to and machine. */
  numbers: Int32Array
  minutes: Float64Array
}

/** Above this many entries, a table of every pair of families would take too much memory. */
const LARGEST_DENSE_TABLE = 8_000_000

/** Rule 9: a row that names the machine wins over one that names none; no row or no family takes 0. */
export function changeoverTimes({ changeovers = [] }: Instance): ChangeoverTime {
  if (changeovers.length === 0) return () => 0
  const matrix = ChangeoverMatrix.of(changeovers)
  return (machine, from, to) =>
    matrix.minutes(matrix.offsetOf(machine), matrix.numberOf(from), matrix.numberOf(to))
}

/** Rule 9 by numbers. Family 0 stands for none, and for every family that no row names. */
export class ChangeoverMatrix {
  /** A thousand families make a million rows, so a list is indexed only once. */
  private static readonly known = new WeakMap<Changeover[], ChangeoverMatrix>()
  readonly familyCount: number
  readonly longest: number
  private readonly families: Map<string | undefined, number>
  private readonly machines: Map<string | undefined, number>
  /** A set of entries for all machines, and one for each that a row names: as many whole sets as fit. */
  private readonly dense: Float64Array
  private readonly sparse = new Map<number, number>()

  private constructor(readonly rows: NumberedRows) {
    const { families, machines, minutes } = rows
    this.families = new Map(families.map((name, place) => [name, place + 1]))
    this.machines = new Map(machines.map((name, place) => [name, place + 1]))
    this.familyCount = families.length + 1
    this.longest = minutes.reduce((longest, own) => Math.max(longest, own), 0)
    const size = this.familyCount ** 2
    this.dense = new Float64Array(
      size * Math.min(machines.length + 1, Math.floor(LARGEST_DENSE_TABLE / size)),
    )
    this.enter(false)
    for (let offset = size; offset < this.dense.length; offset += size) this.dense.copyWithin(offset, 0, size)
    if (machines.length > 0) this.enter(true)
  }

  /** `rows` spares the numbering, where it has been done before. */
  static of(changeovers: Changeover[], rows?: NumberedRows): ChangeoverMatrix {
    if (!this.known.has(changeovers)) this.known.set(changeovers, new this(rows ?? numbered(changeovers)))
    return this.known.get(changeovers)!
  }

  numberOf(family: string | undefined): number {
    return this.families.get(family) ?? 0
  }

  /** Where the machine's entries begin. */
  offsetOf(machine: string | undefined): number {
    return (this.machines.get(machine) ?? 0) * this.familyCount ** 2
  }

  minutes(offset: number, from: number, to: number): number {
    const key = offset + from * this.familyCount + to
    return key < this.dense.length ? this.dense[key] : this.lookUp(key, key - offset)
  }

  /** What counts for the pair and the machine of one row: the first row that names the same. */
  minutesAt(row: number): number {
    const { numbers } = this.rows
    return this.minutes(numbers[3 * row + 2] * this.familyCount ** 2, numbers[3 * row], numbers[3 * row + 1])
  }

  private lookUp(ownKey: number, generalKey: number): number {
    return this.sparse.get(ownKey) ?? this.dense[generalKey] ?? this.sparse.get(generalKey) ?? 0
  }

  private enter(namingMachines: boolean): void {
    const { familyCount, dense, sparse } = this
    const { numbers, minutes } = this.rows
    for (let row = minutes.length - 1; row >= 0; row--) {
      const machine = numbers[3 * row + 2]
      if (machine > 0 !== namingMachines) continue
      const key = (machine * familyCount + numbers[3 * row]) * familyCount + numbers[3 * row + 1]
      if (key < dense.length) dense[key] = minutes[row]
      else sparse.set(key, minutes[row])
    }
  }
}

function numbered(changeovers: Changeover[]): NumberedRows {
  const [families, machines] = [new Map<string, number>(), new Map<string, number>()]
  const numberIn = (names: Map<string, number>, name: string): number =>
    names.get(name) ?? names.set(name, names.size + 1).size
  const numbers = new Int32Array(3 * changeovers.length)
  const minutes = new Float64Array(changeovers.length)
  changeovers.forEach((changeover, row) => {
    numbers[3 * row] = numberIn(families, changeover.from)
    numbers[3 * row + 1] = numberIn(families, changeover.to)
    if (changeover.machine !== undefined) numbers[3 * row + 2] = numberIn(machines, changeover.machine)
    minutes[row] = changeover.minutes
  })
  return { families: [...families.keys()], machines: [...machines.keys()], numbers, minutes }
}
