import { fold } from './lexicon'

/** The same for `Drill 1`, `DRILL-1` and `drill1`, and for `0042` and `42`. */
export function looseName(name: string): string {
  return fold(name)
    .replace(/(?<=\d)[\s_-]+(?=\d)/g, '·')
    .replace(/[\s_–-]+/g, '')
    .replace(/(?<![\d.,])0+(?=\d)/g, '')
}

/** Finds a name as it is written, or else loosely where that leaves no doubt. */
export function nameFinder(names: Iterable<string>): (name: string) => string | undefined {
  const exact = new Set(names)
  let loose: Map<string, string | undefined> | undefined
  return (name) => {
    if (exact.has(name)) return name
    if (!loose) {
      loose = new Map()
      for (const known of exact) loose.set(looseName(known), loose.has(looseName(known)) ? undefined : known)
    }
    return loose.get(looseName(name))
  }
}
