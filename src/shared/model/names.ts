/** Planners spell one name in several ways. */

/** In lower case, with no accents. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss')
}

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

/** The names that a slip of the pen could have turned into this one, the likeliest first. */
export function similarNames(name: string, names: Iterable<string>): string[] {
  const typed = looseName(name)
  return [...names]
    .map((known) => ({ known, distance: slipsBetween(typed, looseName(known)) }))
    .filter(({ known, distance }) => distance <= Math.max(typed.length, known.length) / 2)
    .sort((a, b) => a.distance - b.distance)
    .map(({ known }) => known)
}

/** Levenshtein's distance. */
function slipsBetween(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, at) => at)
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])))
    }
    above = row
  }
  return above[b.length]
}
