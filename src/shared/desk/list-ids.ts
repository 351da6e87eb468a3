import { formatNumber } from '../model/format'

const MOST_NAMED = 6

/** `J1, J2, J3, J4, J5, J6 and 12 more` */
export function listIds(ids: string[]): string {
  const named = ids.slice(0, MOST_NAMED).join(', ')
  return ids.length > MOST_NAMED ? `${named} and ${formatNumber(ids.length - MOST_NAMED)} more` : named
}
