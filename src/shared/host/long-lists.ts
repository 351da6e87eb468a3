/**
 * Electron's bridge copies objects one by one on the window's thread, which is many times slower than JSON.
 * So the long lists of a message, which are jobs and plans, cross it as text. Short ones keep NaN and Infinity.
 */
const LONG = 1000

export function foldLongLists<T>(message: T): T {
  if (Array.isArray(message))
    return (message.length < LONG ? message : { $list: JSON.stringify(message) }) as T
  return mapFields(message, foldLongLists)
}

export function unfoldLongLists<T>(message: T): T {
  if (isRecord(message) && typeof message.$list === 'string') return JSON.parse(message.$list)
  return mapFields(message, unfoldLongLists)
}

function mapFields<T>(value: T, map: (field: unknown) => unknown): T {
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, map(field)])) as T
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}
