import { utils, write } from '@e965/xlsx'
import { expect, it } from 'vitest'
import { decodeJson } from '@shared/import/files/decode-text'
import { cells, digest, fixture, problems, read } from './support'

const INSTANCE = `{ "format": "loadmax-instance", "version": 1,
  "machines": [{ "id": "Fräse" }], "jobs": [{ "id": "A", "times": [5] }] }`

/** An Excel 2 sheet of texts, which are given as their bytes in Latin-1. */
function earlyExcel(rows: string[][], codePage?: number) {
  const word = (value: number) => [value & 255, value >> 8]
  const record = (type: number, body: number[]) => [...word(type), ...word(body.length), ...body]
  const labels = rows.flatMap((texts, row) =>
    texts.flatMap((text, column) =>
      record(4, [...word(row), ...word(column), 0, 0, 0, text.length, ...Buffer.from(text, 'latin1')]),
    ),
  )
  const page = codePage ? record(0x42, word(codePage)) : []
  return Uint8Array.from([...record(9, [2, 0, 16, 0]), ...page, ...labels, ...record(10, [])])
}
const listOf = (id: string) => [
  ['Job', 'Due', 'M1'],
  [id, '60', '5'],
]

it('reads an Excel 95 workbook in Central European', () => {
  const { jobs, machines } = read(fixture('faults/code-page-1250.xls')).instance
  expect(jobs.map(({ id }) => id).join()).toContain('Łożysko')
  expect(machines.map(({ id }) => id)).toContain('Frezarka Ś')
})

it.each([
  [1251, '\xc2\xe0\xeb', 'Вал'],
  [1254, 'Kal\xfdp', 'Kalıp'],
  [852, '\x9do\xbeysko', 'Łożysko'],
  [932, '\x8e\xb2\x8e\xf3', '軸受'],
  [936, '\xd6\xe1\xb3\xd0', '轴承'],
])('reads an xls file that names code page %i', (codePage, bytes, id) => {
  expect(read(earlyExcel(listOf(bytes), codePage)).instance.jobs[0].id).toBe(id)
})

it('asks about an xls file that names no code page and does not look Western', () => {
  const file = earlyExcel(listOf('\xa3o\xbfysko'))
  expect(problems(file)).toEqual([expect.stringContaining('Which encoding is it?')])
  expect(read(file, { mapping: { encoding: 'windows-1250' } }).instance.jobs[0].id).toBe('Łożysko')
  expect(read(earlyExcel(listOf('A'))).notices.join()).not.toContain('Unicode')
})

it('keeps the Unicode of an Excel 97 workbook', () => {
  const book = utils.book_new(utils.aoa_to_sheet(cells('Job | Due | M1\nŁ軸é | 60 | 5')))
  expect(digest(write(book, { type: 'buffer', bookType: 'xls' }))).toEqual(['M1', 'Ł軸é 1 0 60 5'])
})

it('reads JSON in UTF-16, Western text with a notice, and refuses another code page by its place', () => {
  expect(read(Buffer.from(`\ufeff${INSTANCE}`, 'utf16le')).instance.machines[0].id).toBe('Fräse')
  const western = read(Buffer.from(INSTANCE, 'latin1'))
  expect(western.instance.machines[0].id).toBe('Fräse')
  expect(western.notices).toEqual([expect.stringContaining('read as Windows-1252. If "Fräse"')])
  expect(problems(Buffer.from(INSTANCE.replace('äse', '\xe5\xe7\xe0'), 'latin1'))).toEqual([
    expect.stringContaining('list, line 2, after "Fr": this is not UTF-8'),
  ])
  expect(decodeJson(Buffer.from('\ufeff"\ufffd"'), 'a.json')).toBe('"\ufffd"')
})
