import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { digest, fixture, problems, read, workbook } from './support'

const LIST = 'Job;Due;Fräse 1;Fräse 2\nA;600;1,5;45\nB;900;60;\n'
const READ = ['Fräse 1, Fräse 2', 'A 1 0 600 1.5 45', 'B 1 0 900 60 -']
const SHEET = { S: 'Job | Due | Fräse 1 | Fräse 2\nA | 600 | 1.5 | 45\nB | 900 | 60' }
const HTML = `<!DOCTYPE html><style>td { color: red }</style><table><tr><td><img src="logo.png"><td>
  <table><thead><tr><th rowspan=2>Job<th rowspan=2>Due<th colspan=2>Time<tr><th>Fr&auml;se&nbsp;1<th>Fräse<br>2</thead>
  <tr><td><b>A</b><td>600<td>1.5<td>45<tr><td>B<td>900<td>60<td></table></table>`
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

function withPart(name: string, change: (xml: string) => string) {
  const parts = unzipSync(workbook(SHEET))
  return zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) })
}

describe('a file is told by its content', () => {
  it.each([
    ['UTF-8 with a mark', `\ufeff${LIST}`],
    ['decomposed accents', LIST.normalize('NFD')],
    ['UTF-16', utf16(`\ufeff${LIST}`)],
    ['UTF-16, big-endian, with no mark', utf16(LIST).swap16()],
    ['Windows-1252 with a dash', Buffer.from(LIST.replace('60;\n', '60;\x96\n'), 'latin1')],
    ['old Mac line ends', LIST.replaceAll('\n', '\r')],
    ['mixed line ends', LIST.replace('\n', '\r\n')],
    ['cells pasted from Excel', LIST.replaceAll(';', '\t').replaceAll('\n', '\r\n')],
    ['bars', LIST.replaceAll(';', ' | ')],
    ['a declared separator', `sep=~\n${LIST.replaceAll(';', '~')}`],
    ['commas, spaces and quotes', 'Job, Due, "Fräse 1", Fräse 2\nA, 600, "1,5", 45\nB, 900, 60,'],
    ['a title with commas', `Orders, drilling, week 12\n${LIST}`],
    ['nested HTML tables', HTML],
    ['HTML in a declared code page', Buffer.from(`<meta charset="iso-8859-1">${HTML}`, 'latin1')],
    [
      'a wrong declared range',
      withPart('xl/worksheets/sheet1.xml', (xml) => xml.replace('ref="A1:D3"', 'ref="A1:B2"')),
    ],
    [
      'a vast declared range',
      withPart('xl/worksheets/sheet1.xml', (xml) => xml.replace('ref="A1:D3"', 'ref="A1:XFD1048576"')),
    ],
    ...(['xlsm', 'xlsb', 'biff8', 'ods', 'fods', 'xlml'] as const).map((type) => [
      type,
      workbook(SHEET, type),
    ]),
  ])('%s', (_what, file) => {
    expect(digest(file)).toEqual(READ)
  })

  it('reads a Western letter that strayed into UTF-8', () => {
    const mixed = Buffer.concat([
      Buffer.from('Job;Due;Fräse 1;Fräse 2\nGröße;5;5;5\n'),
      Buffer.from('Maß;5;5;5', 'latin1'),
    ])
    expect(read(mixed).instance.jobs.map(({ id }) => id)).toEqual(['Größe', 'Maß'])
  })

  it('asks for the code page of another script', () => {
    const russian = Buffer.from('Job;Due;M1\n\xc7\xe0\xea\xe0\xe7;5;5', 'latin1')
    expect(problems(russian)).toEqual([expect.stringContaining('encoding')])
    expect(digest(russian, { mapping: { encoding: 'windows-1251' } })[1]).toBe('Заказ 1 0 5 5')
  })

  it('takes an instance, with a byte-order mark and options', () => {
    const { instance } = read(`\ufeff${fixture('job-lists/expected/report.json')}`, { loadMax: 2 })
    expect(instance).toMatchObject({ periodLength: 240, loadMax: 2 })
  })
})

describe('a refusal names its cause', () => {
  const jobs = (count: number, note = '') =>
    `Job,Due,M1,Note\n${Array.from({ length: count }, (_, at) => `J${at},5,5,${note}`).join('\n')}`
  const machines = (count: number) =>
    `Job,Due,${Array.from({ length: count }, (_, at) => `M${at}`)}\nA,5${',5'.repeat(count)}`
  const longWorkbook = () =>
    withPart('xl/worksheets/sheet1.xml', (xml) => {
      const rows = Array.from(
        { length: 25_000 },
        (_, at) =>
          `<row r="${at + 4}"><c r="A${at + 4}"><v>${at}</v></c><c r="B${at + 4}"><v>5</v></c></row>`,
      )
      return xml.replace('</sheetData>', `${rows.join('')}${' '.repeat(21 * 2 ** 20)}</sheetData>`)
    })
  const changedDigit = () => {
    const zip = Buffer.from(zipSync(unzipSync(workbook(SHEET)), { level: 0 }))
    zip.write('7', zip.indexOf('<v>600') + 3)
    return zip
  }
  const declaredHuge = () => {
    const zip = Buffer.from(workbook(SHEET))
    zip.writeUInt32LE(600 * 2 ** 20, zip.indexOf('PK\x01\x02') + 24)
    return zip
  }

  it.each([
    ['an empty file', () => ' \n', /empty/],
    [
      'a picture',
      () => Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108', 'hex'),
      /neither a workbook nor text/,
    ],
    ['prose', () => 'Dear planner,\nplease find the list attached.', /no job/],
    ['half a workbook', () => workbook(SHEET).subarray(0, 3000), /damaged/],
    ['a workbook with one digit changed', changedDigit, /damaged.*checksum/],
    ['another archive', () => zipSync({ 'a.txt': strToU8('a') }), /not a workbook/],
    ['a page with no table', () => '<html><p>Session expired', /no table/],
    ['an open quotation mark', () => 'Job,Due,M1\nA,5,5\n"B,5,5\nC,5,5', /Row 3: a quotation mark/],
    ['broken JSON', () => '{\n"format": "loadmax-instance",\n"version" 1}', /line 3: this is not valid JSON/],
    [
      'an error value',
      () => ({
        S: [
          ['Job', 'Due', 'M1'],
          ['A', 5, { t: 'e', v: 0x2a }],
        ],
      }),
      /C2.*#N\/A/,
    ],
    ['too many bytes', () => new Uint8Array(50 * 2 ** 20 + 1), /50 MB/],
    ['too much unpacked', declaredHuge, /500 MB/],
    ['too many jobs', () => jobs(20_001), /20,001 jobs; the limit is 20,000/],
    ['far too many jobs', () => jobs(40_000, 'x'.repeat(100)), /more jobs than the limit of 20,000/],
    ['far too many jobs in a workbook', longWorkbook, /more jobs than the limit of 20,000/],
    ['too many machines', () => machines(201), /201 machines; the limit is 200/],
    ['far too many machines', () => machines(5000), /limit is 200 machines/],
  ])('%s', (_what, file, expected) => {
    expect(problems(file())).toEqual([expect.stringMatching(expected)])
  })

  it('too many periods', () => {
    expect(problems('Job,Release,Due,M1\nA,200000,5,5', { periodLength: 1 }).join()).toContain(
      '100,000 periods',
    )
  })
})
