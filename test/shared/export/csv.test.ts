import Papa from 'papaparse'
import { expect, it, onTestFinished } from 'vitest'
import { planToCsv } from '@shared/export/csv'
import { exportResult } from '@shared/export/export-result'
import { setRegion } from '@shared/model/region'
import { DATED, DATED_PLAN, resultOf, ROUTED, shopWith } from './shop'

function written(id: string) {
  const [instance, { plan }] = shopWith([id])
  return Papa.parse<string[]>(planToCsv(instance, plan), { delimiter: ',', newline: '\r\n' }).data[1][0]
}

it('is UTF-8 with a byte order mark, and has dates that any Excel reads', async () => {
  const bytes = await exportResult('csv', DATED, resultOf(DATED, DATED_PLAN))
  expect([...bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
  const lines = new TextDecoder().decode(bytes).split('\r\n')
  expect(lines[1]).toContain(',"Müller; Söhne",40,')
  expect(lines[2]).toBe(
    'B,Drill,2,2,2027-03-29 08:00,2027-03-29 08:45,2027-03-26 14:00,2027-03-27 12:00,45,0.5,22.5,Flex,15,,,week 11',
  )
})

it.each([
  ['de-DE', 'regional', ';45;0,5;22,5;Flex;'],
  ['de-CH', 'regional', ';45;0.5;22.5;Flex;'],
  ['en-GB', 'regional', ',45,0.5,22.5,Flex,'],
  ['de-DE', 'comma', ',45,0.5,22.5,Flex,'],
  ['en-US', 'semicolon', ';45;0,5;22,5;Flex;'],
  ['de-DE', 'semicolon-point', ';45;0.5;22.5;Flex;'],
  ['de-DE', 'plain', ',45,0.5,22.5,Flex,'],
] as const)('in %s, writes the %s form as %s', (locale, form, fields) => {
  expect(planToCsv(DATED, DATED_PLAN, locale, form)).toContain(fields)
})

it('gives a program every text as it is, with no byte order mark', () => {
  const ids = ['004700', '=1+1', '-A', 'a,"b"\nc', ' x', 'TRUE']
  const [instance, { plan }] = shopWith(ids)
  const csv = planToCsv(instance, plan, 'de-DE', 'plain')
  expect(csv).toMatch(/^Job,/)
  const { data } = Papa.parse<{ Job: string }>(csv, { header: true, skipEmptyLines: true })
  expect(data.map((row) => row.Job)).toEqual(ids)
})

it('keeps its columns and dates in any region, adds orders and tools, and calls no progress a pin', () => {
  setRegion('de-DE')
  onTestFinished(() => setRegion(undefined))
  expect(planToCsv(ROUTED, resultOf(ROUTED).plan, 'en', 'plain').trim().split('\r\n')).toEqual([
    'Job,Machine,Position,Start,End,Release,Due,Late by (min),Weight,Cost,Note,Order,Tool,Customer,Part,Colour',
    'B/10,Press,1,2027-01-11 06:00,2027-01-11 07:10,2027-01-11 06:00,,0,1,0,finished,B,,,,',
    'A/10,Press,2,2027-01-11 09:00,2027-01-12 07:00,2027-01-11 06:00,,0,1,0,,A,Mould 7,Acme,104500,red',
    'B/20,Trim,1,2027-01-11 07:10,2027-01-11 10:30,2027-01-11 06:00,2027-01-16 00:00,0,1,0,under way,B,,,,',
    'A/20,Trim,2,2027-01-12 07:00,2027-01-12 07:30,2027-01-11 06:00,2027-01-12 00:00,90,1,90,,A,,,,',
  ])
})

it.each(['=1+1', '+49', '-A1', '@SUM(A1)', ' =1', '\tx'])('does not let %j run as a formula', (id) => {
  expect(written(id)).toBe(`'${id}`)
})

it.each(['007', '1E5', '1.10', '3-4', '12/5', '10:30', 'MAR1', '1-Jan', '50%', 'TRUE', '123456789012'])(
  'does not let %j turn into a number or a date',
  (id) => expect(written(id)).toBe(`="${id}"`),
)

it.each(['J1', '42', 'WO-0007', 'Marker 1', 'a,"b"\nc', '<b>'])('leaves %j as it is', (id) => {
  expect(written(id)).toBe(id)
})

it.each([resultOf(DATED, DATED_PLAN), shopWith([])[1]])(
  'writes a result as JSON that reads back',
  async (result) => {
    expect(JSON.parse(new TextDecoder().decode(await exportResult('json', DATED, result)))).toEqual(result)
  },
)
