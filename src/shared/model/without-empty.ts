/** A copy without the fields that say nothing: undefined, `[]` and `{}`. */
export function withoutEmpty<T extends object>(record: T): T {
  const isEmpty = (value: unknown): boolean =>
    value === undefined ||
    (Array.isArray(value) ? value.length === 0 : value instanceof Object && Object.keys(value).length === 0)
  return Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value))) as T
}
