import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { planToCsv } from '@shared/export/csv'
import { exportResult } from '@shared/export/export-result'
import { DATED, DATED_PLAN, resultOf, shopWith } from './shop'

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

it('takes semicolons and decimal commas where Excel expects them', () => {
  expect(planToCsv(DATED, DATED_PLAN, 'de-DE')).toContain(';45;0,5;22,5;Flex;')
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
