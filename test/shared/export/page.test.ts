import { DomUtils, parseDocument } from 'htmlparser2'
import { expect, it } from 'vitest'
import { planToHtml } from '@shared/export/page'
import { parseWallClock } from '@shared/model/wall-clock'
import { DATED, DATED_PLAN, resultOf, ROUTED, shopWith } from './shop'

const { getElementsByTagName: all, textContent } = DomUtils

it("has the overview, the AGV's loads and a page for each machine", () => {
  const pages = all('section', parseDocument(planToHtml(DATED, resultOf(DATED, DATED_PLAN))))
  expect(pages.map((page) => textContent(all('h1', page)))).toEqual([
    'Week 12',
    'Late orders',
    'AGV loads',
    'Drill',
    'Laser',
    'Spare',
  ])
  expect(textContent(pages[2])).toContain('Drill: 007\nLaser: C')
  expect(textContent(pages[3])).toContain('Drill: 2 jobs, 1 late')
})

it('draws jobs and changeovers to scale', () => {
  const drill = all('section', parseDocument(planToHtml(DATED, resultOf(DATED, DATED_PLAN))))[3]
  const bars = all('rect', drill).map(({ attribs }) => attribs)
  expect(bars.map((bar) => bar.class)).toEqual(['on-time', 'changeover', 'late'])
  expect(bars.map((bar) => Math.round((120 * Number(bar.width)) / Number(bars[0].width)))).toEqual([
    120, 15, 30,
  ])
})

it("shows markup in the planner's texts as text", () => {
  const text = '"><b>&lt;</b><script>'
  const [instance, result] = shopWith([text], [text])
  const jobs = instance.jobs.map((job) => ({ ...job, family: text, extra: { [text]: text } }))
  const page = parseDocument(planToHtml({ ...instance, name: `</title>${text}`, jobs }, result))
  expect([...all('b', page), ...all('script', page)]).toEqual([])
  expect(all('td', page).filter((cell) => textContent(cell) === text)).toHaveLength(4)
})

it('prints a plan with no jobs', () => {
  expect(planToHtml(...shopWith([]))).not.toMatch(/NaN|Infinity/)
})

const cellsOf = (page) =>
  all('tbody', page).map((row) => all('td', row).map((cell) => textContent(cell).trim()))

it('prints for the floor from now, with the time of issue, and draws a job in pieces around a break', () => {
  const options = {
    audience: 'floor',
    columns: ['Part'],
    issued: parseWallClock('2027-01-11 08:55')!,
  } as const
  const source = planToHtml(ROUTED, resultOf(ROUTED), options)
  const [press, ...others] = all('section', parseDocument(source))
  expect(others).toHaveLength(1)
  expect(textContent(all('h2', press))).toBe('from Mon 11 Jan 09:00')
  expect(textContent(all('thead', press))).toContain('Issued Mon 11 Jan 2027 08:55')
  expect(cellsOf(press)).toEqual([
    [
      '',
      '2',
      'A/10',
      'Mould 7',
      'Mon 11 Jan 09:00',
      '360',
      'Tue 12 Jan 07:00',
      'Mon 11 Jan',
      '1 h 30 min',
      'Trim',
      '104500',
    ],
  ])
  expect(all('rect', press).map(({ attribs }) => attribs.class)).toEqual(['break', 'on-time', 'on-time'])
})

it('marks the chosen measure, and has no word of an AGV for a shop without one', () => {
  const source = planToHtml(ROUTED, resultOf(ROUTED, undefined, 'finish'))
  const chosen = all('div', parseDocument(source)).filter(({ attribs }) => /chosen/.test(attribs.class))
  expect(textContent(chosen).trim().replace(/\s+/g, ' ')).toBe('Finish Tue 12 Jan 07:30')
  expect(source).not.toMatch(/AGV|Period|pinned/)
})

it('prints every chosen column, on a line of their own where the page is too narrow', () => {
  const [instance, result] = shopWith(['J'])
  const extra = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`Own ${at}`, `Value number ${at}.`]),
  )
  const page = parseDocument(
    planToHtml({ ...instance, jobs: [{ ...instance.jobs[0], extra }] }, result, { audience: 'floor' }),
  )
  for (const value of Object.values(extra)) expect(textContent(all('tbody', page))).toContain(value)
  expect(cellsOf(page)[0].at(-1)).toContain('Own 19: Value number 19.')
})
