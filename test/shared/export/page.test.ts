import { DomUtils, parseDocument } from 'htmlparser2'
import { expect, it } from 'vitest'
import { planToHtml } from '@shared/export/page'
import { DATED, DATED_PLAN, resultOf, shopWith } from './shop'

const { getElementsByTagName: all, textContent } = DomUtils

it("has the overview, the AGV's loads and a page for each machine", () => {
  const pages = all('section', parseDocument(planToHtml(DATED, resultOf(DATED, DATED_PLAN))))
  expect(pages.map((page) => textContent(all('h1', page)))).toEqual([
    'Week 12',
    'AGV loads',
    'Drill',
    'Laser',
    'Spare',
  ])
  expect(textContent(pages[1])).toContain('Drill: 007\nLaser: C')
  expect(textContent(pages[2])).toContain('Drill: 2 jobs, 1 late')
})

it('draws jobs and changeovers to scale', () => {
  const drill = all('section', parseDocument(planToHtml(DATED, resultOf(DATED, DATED_PLAN))))[2]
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
