import type { Machine } from '../../model/instance'
import { looseName } from '../../model/names'

export interface ListedMachine extends Machine {
  /** A job's one time is divided by it. */
  speed?: number
  /** Any time on it is divided by this share. */
  uptime?: number
  minutesPerPiece?: number
  /** Added to each of its jobs. */
  setup?: number
  groups: string[]
}

/** The machines that a file names, however it spells them from sheet to sheet. */
export class Roster {
  private readonly bySpelling = new Map<string, string>()
  private readonly groups = new Map<string, string[]>()
  readonly ids: string[] = []
  /** The machines that have a column, in the order of those. */
  readonly withColumns = new Set<string>()

  constructor(readonly listed: Map<string, ListedMachine>) {
    for (const { id, groups } of listed.values()) {
      this.enter(id)
      for (const group of groups.map(looseName))
        this.groups.set(group, [...(this.groups.get(group) ?? []), id])
    }
  }

  find(name: string): string | undefined {
    const known = this.bySpelling.get(name) ?? this.bySpelling.get(`~${looseName(name)}`)
    if (known !== undefined || !/^\d+$/.test(name)) return known
    // "2" for "Drill 2"
    const numbered = this.ids.filter((id) => /^\D+(\d+)$/.exec(looseName(id))?.[1] === looseName(name))
    return numbered.length === 1 ? numbered[0] : undefined
  }

  /** The machines of a work centre, or the one with this name. */
  named(name: string): string[] | undefined {
    const members = this.groups.size > 0 ? this.groups.get(looseName(name)) : undefined
    const id = this.find(name)
    if (members && (id === undefined || members.includes(id))) return members
    return id === undefined ? undefined : [id]
  }

  /** Whether the sheet of machines has this machine or work centre. */
  isListed(name: string): boolean {
    return this.listed.size > 0 && this.listed.has(this.named(name)?.[0] ?? '')
  }

  /** As `named`; an unknown name is a new machine. */
  add(name: string): string[] {
    return this.named(name) ?? [this.enter(name)]
  }

  addColumn(name: string): string[] {
    const ids = this.add(name)
    for (const id of ids) this.withColumns.add(id)
    return ids
  }

  private enter(id: string): string {
    this.ids.push(id)
    this.bySpelling.set(id, id).set(`~${looseName(id)}`, id)
    return id
  }
}
