/** How the person at this computer writes numbers and dates. Files for programs never depend on it. */

export type DatePart = 'day' | 'month' | 'year'

export interface Region {
  numbers: Intl.NumberFormat
  percents: Intl.NumberFormat
  decimalMark: string
  /** The parts of a date in their order, and what stands between them. */
  dateOrder: DatePart[]
  dateMark: string
  /** As `Intl` knows it, such as `de-CH`. */
  locale: string
}

const ISO_DATES: Pick<Region, 'dateOrder' | 'dateMark'> = {
  dateOrder: ['year', 'month', 'day'],
  dateMark: '-',
}

let present = regionOf(undefined)

/** English numbers and ISO dates, until `setRegion` is called. */
export function region(): Region {
  return present
}

/** Call it as a page or a worker starts, before anything is written. */
export function setRegion(locale: string | undefined): void {
  present = regionOf(locale)
}

function regionOf(wanted: string | undefined): Region {
  const known = wanted && knownLocale(wanted)
  const locale = known || 'en'
  const numberingSystem = 'latn'
  const numbers = new Intl.NumberFormat(locale, { numberingSystem, maximumFractionDigits: 2 })
  return {
    numbers,
    percents: new Intl.NumberFormat(locale, {
      numberingSystem,
      style: 'percent',
      maximumSignificantDigits: 3,
    }),
    decimalMark: numbers.format(0.5).includes(',') ? ',' : '.',
    ...(known ? datesOf(known) : ISO_DATES),
    locale,
  }
}

/** Systems also give names such as `de_DE.UTF-8` and `C`. */
function knownLocale(name: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name.replace(/[.@].*/, '').replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

function datesOf(locale: string): typeof ISO_DATES {
  const parts = new Intl.DateTimeFormat(locale, {
    calendar: 'gregory',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  }).formatToParts(0)
  const dateOrder = parts.flatMap(({ type }) => ISO_DATES.dateOrder.filter((part) => part === type))
  const dateMark = /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0]
  // Year, day, month would be taken for ISO.
  const isClear = dateOrder.length === 3 && dateOrder.join() !== 'year,day,month'
  return dateMark && isClear ? { dateOrder, dateMark } : ISO_DATES
}
