const MOST_KEPT = 50_000

/** A list repeats the same few texts in many cells, and parsing each anew would be most of the work. */
export function memoised<Value>(compute: (text: string) => Value): (text: string) => Value {
  const kept = new Map<string, Value>()
  return (text) => {
    const known = kept.get(text)
    if (known !== undefined || kept.has(text)) return known as Value
    if (kept.size >= MOST_KEPT) kept.clear()
    const value = compute(text)
    kept.set(text, value)
    return value
  }
}
