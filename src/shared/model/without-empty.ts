/** A copy without the fields that say nothing: undefined, `[]` and `{}`. */
export function withoutEmpty<T extends object>(record: T): T {
  const copy: Partial<T> = {}
  for (const key in record) if (!isEmpty(record[key])) copy[key] = record[key]
  return copy as T
}

function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === undefined
  return (Array.isArray(value) ? value : Object.keys(value)).length === 0
}
