import { describe, expect, it } from 'vitest'
import { withAnswer, withColumn, withLayout } from '@shared/import/mapping/corrections'
import { mappingToJson, parseMapping } from '@shared/import/mapping/mapping'
import { Previewer, type Opened } from '@shared/import/preview/preview'
import { parseRemembered, withRemembered } from '@shared/import/mapping/remembered-mappings'
import { digest, fixture, problems, read, workbook } from './support'

function opened(sheets, options = {}, remembered = []) {
  const previewer = new Previewer([{ name: 'list.xlsx', bytes: workbook(sheets) }])
  return { previewer, ...(previewer.open(options, remembered) as Exclude<Opened, { result: unknown }>) }
}

describe('a mapping file', () => {
  it('of version 1 reads a list in any language, wherever its header has moved', () => {
    const mapping = parseMapping(fixture('mappings/mapping-v1.json').toString())
    for (const title of ['', 'Tilaukset\n\n']) {
      expect(digest(`${title}Tilaus;Eräpäivä;Kesto\n007;2;1,250`, { mapping })).toEqual([
        'M1, M2',
        '007 1 0 120 1.25 1.25',
      ])
    }
  })

  it.each(['report.xlsx', 'routings.xlsx', 'transposed.xlsx', 'flags.xlsx', 'long.csv'])(
    'saved from %s reads it the same again',
    (name) => {
      const { instance, mapping } = read(fixture(`job-lists/${name}`))
      expect(
        read(fixture(`job-lists/${name}`), { mapping: parseMapping(mappingToJson(mapping)) }).instance,
      ).toEqual(instance)
    },
  )

  it.each([
    ['{', /not valid JSON/],
    ['{"format":"loadmax-mapping","version":3}', /newer Loadmax/],
    [
      '{"format":"loadmax-mapping","version":1,"sheets":[{"columns":[{"header":"A","role":"boss"}]}]}',
      /sheets\[0\]\.columns\[0\]\.role/,
    ],
  ])('%s is refused', (text, expected) => {
    expect(() => parseMapping(text)).toThrow(expected)
  })

  it('cannot give one role twice', () => {
    const columns = ['Due', 'Other'].map((header) => ({ header, role: 'due' as const }))
    expect(problems('Job,Due,Other,M1\nA,1,2,3', { mapping: { sheets: [{ columns }] } })).toEqual([
      expect.stringContaining('"Due date" already'),
    ])
  })
})

describe('remembered mappings', () => {
  const remembered = parseRemembered(fixture('mappings/remembered-v1.json').toString())

  it('of version 1 apply to the next list with those headers, under any sheet name', () => {
    const { isRemembered, preview } = opened(
      { Cover: 'Orders', Tuesday: 'Title\nM1 | JOB | Due\n30 | A | 2' },
      {},
      remembered,
    )
    expect([isRemembered, preview.result.instance.jobs[0].due]).toEqual([true, 120])
    expect(preview.corrections.sheets).toMatchObject([{ name: 'Tuesday' }])
    expect(opened({ Tuesday: 'Job | Due | M2\nA | 2 | 30' }, {}, remembered).isRemembered).toBe(false)
  })

  it('are forgotten when emptied, survive damage, and refuse a newer version', () => {
    expect(parseRemembered(withRemembered(remembered, 'due|job|m1', {}))).toEqual([])
    expect(parseRemembered('{"version":1,"mappi')).toEqual([])
    expect(() => parseRemembered('{"version":3}')).toThrow('newer Loadmax')
  })
})

describe('the preview', () => {
  it('shows a faulty row far down, which can be mended or left out', () => {
    const rows = Array.from({ length: 1000 }, (_, at) => `J${at} | 9 | ${at === 950 ? '4O' : 5}`)
    const { previewer, preview } = opened({ S: `Job | Due | M1\n${rows.join('\n')}` })
    expect(preview.problems).toMatchObject([{ sheet: 'S', row: 951, column: 2 }])
    expect(preview.sheets[0].rows.at(-1)).toEqual({ row: 951, state: 'record', cells: ['J950', '9', '4O'] })

    const mended = previewer.preview({ edits: [{ sheet: 'S', row: 951, column: 2, text: '40' }] })
    expect(mended.result!.instance.jobs[950].times).toEqual([40])
    const without = previewer.preview({ leftOut: [{ sheet: 'S', row: 951 }] })
    expect(without.result!.instance.jobs).toHaveLength(999)
    expect(without.notices).toContain('Left out by you: row 952.')
  })

  it('reads a row that looks like a total when it is told to', () => {
    const { previewer, preview } = opened({ S: 'Job | Due | M1\nTotal | 9 | 5\nB | 9 | 5' })
    expect(preview.sheets[0].rows.map(({ state }) => state)).toEqual(['passed-over', 'record'])
    expect(previewer.preview({ kept: [{ sheet: 'S', row: 1 }] }).result!.instance.jobs).toHaveLength(2)
  })

  it('starts a dated list at its first release, or else today', () => {
    const today = '2027-01-04 08:00'
    const startOf = (sheet) => opened({ sheet }, { today }).preview.values.start
    expect(startOf('Job | Release | M1\nA | 2027-03-27 | 5\nB | 2027-03-26 06:00 | 5')).toBe(
      '2027-03-26 06:00',
    )
    expect(startOf('Job | Due | M1\nA | 2027-03-27 | 5')).toBe(today)
  })

  it('maps a list with no header, and moves a role from one column to another', () => {
    const { previewer, preview } = opened({ S: 'A | 600 | 700 | 30\nB | 900 | 950 | 60' })
    let mapping = withLayout({ machines: 1 }, 'S', { headerRow: 0 })
    for (const [letter, role] of [
      ['A', 'id'],
      ['B', 'due'],
      ['D', 'time'],
      ['C', 'due'],
    ] as const) {
      mapping = withColumn(mapping, preview.sheets[0], { header: `Column ${letter}`, role })
    }
    expect(previewer.preview({ mapping }).result!.instance.jobs).toMatchObject([
      { id: 'A', due: 700, times: [30] },
      { id: 'B', due: 950 },
    ])
  })

  it('goes on asking until each doubtful column is settled', () => {
    const { previewer, preview } = opened({ S: 'Job | Due | Alpha | Zorgle\nA | 9 | 10 | 2000' })
    const options = withAnswer({ machines: 1 }, preview.problems[0].choices[0])
    expect(previewer.preview(options).problems).toMatchObject([{ column: 3 }])
  })
})
