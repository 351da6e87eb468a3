import type { Instance } from './instance'
import { nameFinder, similarNames } from './names'

export interface FamilyMatch {
  /** As the shop spells it, or as it was typed. */
  family: string
  /** The shop has changeovers and none names it, so the planner should be asked whether it needs none. */
  isUnnamed: boolean
  /** For an unnamed family: those that may have been meant. */
  similar: string[]
}

const MOST_SIMILAR = 3

/** The families that some changeover names. */
export function namedFamilies({ changeovers = [] }: Pick<Instance, 'changeovers'>): Set<string> {
  return new Set(changeovers.flatMap(({ from, to }) => [from, to]))
}

/** Matches a typed family, such as `pom`, to one that the changeovers name, such as `POM`. */
export function familyMatcher(named: Set<string>): (typed: string) => FamilyMatch {
  const find = nameFinder(named)
  return (typed) => {
    const known = find(typed)
    const isUnnamed = known === undefined && named.size > 0
    const similar = isUnnamed ? similarNames(typed, named).slice(0, MOST_SIMILAR) : []
    return { family: known ?? typed, isUnnamed, similar }
  }
}
