import { STATUSES, type Status } from '../mapping/roles'
import { flagOf, says } from './marks'

/** What a word says about a job. Of several, as in SAP's `REL PCNF`, the furthest on counts. */
export function statusOf(text: string): Status | undefined {
  const words = /^([\p{Lu}]{3,4} +)+\p{Lu}{3,4}$/u.test(text)
    ? [text, ...text.split(/ +/)]
    : [text.replace(/^\d+\W+/, '')]
  return STATUSES.findLast((status) => words.some((word) => says(status, word)))
}

/** Under a header such as "Done" or "On hold", a yes or a no is a status too. */
export function statusUnder(header: string, text: string): Status | undefined {
  const word = header.replace('?', '')
  const [named, flag] = [says('held', word) ? 'cancelled' : statusOf(word), flagOf(text)]
  return named && flag !== undefined ? (flag ? named : 'waiting') : statusOf(text)
}
