const ERAS: [name: RegExp, yearZero: number][] = [
  [/^(?:令和|R) ?(\d\d?)(?=[年./])/, 2018],
  [/^(?:民國|民国)? ?(1[01]\d)(?=[年./]\d\d?[月./])/, 1911],
]
const HALVES = /(午前|上午|오전)|(午後|下午|오후)/

/** Rewrites what is peculiar to one country's dates: `令和9年3月5日(金) 午後2時30分`, `5.03.2027 r.`, `5/3/2027 alle 14:30`. */
export function plainDate(text: string): string {
  const western = ERAS.reduce(
    (date, [name, yearZero]) => date.replace(name, (_, year) => String(yearZero + Number(year))),
    text,
  )
  return western
    .replace(/^(\d\d)(?=[年년])/, '20$1')
    .replace(/ ?\(\p{L}{1,3}\)| ?(星期|周|週)\p{L}|(?<=\d) ?r\.?(?= |,|$)/gu, '')
    .replace(/[年月년월] ?/g, '-')
    .replace(/(?<=\d)[日일号] ?/, ' ')
    .replace(
      /(\d\d?)[時时点시] ?(?:(\d\d?)[分분])?$/,
      (_, hour, minute = '0') => `${hour}:${minute.padStart(2, '0')}`,
    )
    .replace(new RegExp(`(?:${HALVES.source}) ?(.*)`), (_, am, _pm, time) => ` ${time} ${am ? 'am' : 'pm'}`)
    .replace(/ (às|alle ore|alle|ore|om|o godz\.|godz\.|v|saat)(?= \d\d?[:.h])/i, '')
    .replace(/ +/g, ' ')
    .trim()
}
