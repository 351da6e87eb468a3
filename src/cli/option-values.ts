import { InvalidArgumentError } from 'commander'

type Parse = (text: string) => number

/** `Number` alone would also take an empty text, `0x10` and `Infinity`. */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

function numberThat(holds: (value: number) => boolean, wanted: string): Parse {
  return (text) => {
    const value = DECIMAL.test(text) ? Number(text) : NaN
    if (!Number.isFinite(value) || !holds(value)) throw new InvalidArgumentError(`It must be ${wanted}.`)
    return value
  }
}

export function wholeNumber(least: number, most = Infinity): Parse {
  return numberThat(
    (value) => Number.isSafeInteger(value) && value >= least && value <= most,
    `a whole number from ${least}${most === Infinity ? '' : ` to ${most}`}`,
  )
}

export const positiveNumber = numberThat((value) => value > 0, 'a number above 0')
export const amount = numberThat((value) => value >= 0, 'a number from 0')
export const share = numberThat((value) => value >= 0 && value <= 1, 'a number from 0 to 1')

const percent = numberThat((value) => value >= 0, 'a percentage from 0, such as 2.5')
/** Gives a share: 0.05 for `5` or `5%`. */
export const percentage: Parse = (text) => percent(text.replace(/\s*%$/, '')) / 100
