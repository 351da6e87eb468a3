import { describe, expect, it } from 'vitest'
import { digest, problems, read } from './support'

const WIDE = ['M1, M2', 'A 1 0 600 30 45', 'B 1 0 900 60 -']
const SAME = ['M1, M2', 'A 1 0 600 30 30', 'B 1 0 900 60 -']
const JOBS = 'Job | Due | M1 | M2\nA | 600 | 30 | 45\nB | 900 | 60 |'
const ORDERS = 'Order | Due | Article | Qty\nA | 600 | P-1 | 10\nB | 900 | p-2 | 20'

describe('sheets', () => {
  it.each([
    [
      'a cover, a title and empty lines',
      {
        Cover: 'Weekly plan\nAuthor | Planning\nDate | 2027-03-26',
        Data: '\n | Open orders\n | Plant: | North\n\n | Job | Due | | M1 | M2\n\n | A | 600 | | 30 | 45\n\n | B | 900 | | 60',
      },
    ],
    [
      'totals and subtotals',
      {
        S: 'Job | Due | M1 | M2\nA | 600 | 30 | 45\nTotal Acme | | 30 | 45\nB | 900 | 60 |\nZwischensumme | | 60\nGesamt: | 1500 | 90 | 45',
      },
    ],
    ['a total with no label', { S: `${JOBS}\n | | 90 | 45` }],
    [
      'a total under another column',
      {
        S: 'Customer | Job | Due | M1 | M2\nAcme | A | 600 | 30 | 45\nAcme | B | 900 | 60\nTotal | | | 90 | 45',
      },
    ],
    [
      'headings, a repeated header and a footer',
      {
        S: 'Job | Due | M1 | M2\nWeek 12\nA | 600 | 30 | 45\n--- | --- | ---\nJob | Due | M1 | M2\nB | 900 | 60\n\nPrinted on 26 March, page 1 of 1',
      },
    ],
    [
      'stray cells',
      {
        S: 'Job | Due | M1 | M2 | | Checked\nA | 600 | 30 | 45 | | | 17\nB | 900 | 60 | | | ask Sales\n | | | | | | 99',
      },
    ],
    [
      'a merged header of two rows',
      {
        S: {
          rows: 'Job | Due | Processing time (h) |\n | | M1 | M2\nA | 600 | 0.5 | 0.75\nB | 900 | 1',
          merges: ['A1:A2', 'B1:B2', 'C1:D1'],
        },
      },
    ],
    [
      'a header of two rows, not merged',
      { S: 'Job | Due | Time (h) |\n | | M1 | M2\nA | 600 | 0.5 | 0.75\nB | 900 | 1' },
    ],
    [
      'a group above the header',
      {
        S: {
          rows: ' | | Zeit in Stunden\nJob | Due | M1 | M2\nA | 600 | 0.5 | 0.75\nB | 900 | 1',
          merges: ['C1:D1'],
        },
      },
    ],
    ['a row of units', { S: 'Job | Due | M1 | M2\n | h | [min] | min\nA | 10 | 30 | 45\nB | 15 | 60' }],
    [
      'a unit in the title',
      { S: 'All times in hours\n\nJob | Due | M1 | M2\nA | 10 | 0.5 | 0.75\nB | 15 | 1' },
    ],
    [
      'a unit in the settings',
      { S: 'Job | Due | M1 | M2\nA | 10 | 0.5 | 0.75\nB | 15 | 1', Settings: 'Time unit | hours' },
    ],
    [
      'a transposed table under a title',
      {
        S: 'Plan\n\n | Auftrag | A | B | Summe\n | Termin | 600 | 900\n | M1 | 30 | 60 | 90\n | M2 | 45 | - | 45',
      },
    ],
    ['an archive beside the orders', { Archive: JOBS.replace('600', '1'), Orders: JOBS }],
    ['jobs on a sheet with a misleading name', { Maintenance: JOBS }],
    ['words for "cannot run"', { S: 'Job | Due | M1 | M2\nA | 600 | 30 | 45\nB | 900 | 60 | n/a' }],
    ['a zero for "cannot run"', { S: 'Job | Due | M1 | M2\nA | 600 | 30 | 45\nB | 900 | 60 | 0' }],
    [
      "last week's machine and a total time",
      {
        S: 'Job | Due | Machine | M1 | M2 | Total time\nA | 600 | M2 | 30 | 45 | 75\nB | 900 | M1 | 60 | | 60',
      },
    ],
    [
      'a row for each machine',
      { S: 'Job | Due | Resource | Duration\nA | 600 | M2 | 45\nB | 900 | m1 | 60\nA | 600 | M1 | 30' },
    ],
    [
      'a row for each machine, the id left out',
      { S: 'Job | Due | Machine | Time\nA | 600 | M1 | 30\n | | M2 | 45\nB | 900 | M1 | 60' },
    ],
    [
      'a row for each machine, the id merged',
      {
        S: {
          rows: 'Job | Due | Machine | Time\nA | 600 | M1 | 30\n | | M2 | 45\nB | 900 | M1 | 60\n | | M2 | -',
          merges: ['A2:A3', 'B2:B3', 'A4:A5'],
        },
      },
    ],
    [
      'times by job on a second sheet',
      { One: 'Job | Due\nA | 600\nB | 900', Two: 'Job | M1 | M2\nB | 60\nA | 30 | 45' },
    ],
    [
      'a routing per piece',
      {
        Orders: ORDERS,
        Arbeitsplan: 'Artikel | Maschine | Stückzeit (min)\nP-1 | M1 | 3\nP-1 | M2 | 4.5\nP-2 | M1 | 3',
      },
    ],
    [
      'a routing per lot',
      {
        Orders: ORDERS,
        Gammes: 'Produit | Machine | Minutes par lot\nP-1 | M1 | 30\nP-1 | M2 | 45\nP-2 | M1 | 60',
      },
    ],
    [
      'a routing with a column a machine',
      { Orders: ORDERS, Data: 'Part | M1 (s/pc) | M2 (s/pc)\nP-1 | 180 | 270\nP-2 | 180\nP-3 | 1 | 1' },
    ],
    [
      'a routing whose title says per piece',
      { Orders: ORDERS, Data: 'Minutes per piece\nPart | M1 | M2\nP-1 | 3 | 4.5\nP-2 | 3' },
    ],
    [
      'a routing that says row by row what its time is for',
      {
        Orders: ORDERS,
        Routing:
          'Product | Machine | Time | Basis\nP-1 | M1 | 3 | piece\nP-1 | M2 | 45 | lot\nP-2 | M1 | 0.05 | h/pc',
      },
    ],
    [
      'a column of units',
      {
        S: 'Job | Due | Machine | Time | Unit\nA | 600 | M1 | 0.5 | h\nA | 600 | M2 | 45 | min\nB | 900 | M1 | 1 | H',
      },
    ],
    [
      "the quantity's unit, and sizes",
      {
        S: 'Job | Due | Qty | Unit | Size | M1 | M2\nA | 600 | 5 | pcs | S | 30 | 45\nB | 900 | 7 | pcs | M | 60',
      },
    ],
    [
      "last week's plan beside the jobs",
      {
        S: 'Job | Due | M1 | M2 | | Machine | Start | End\nA | 600 | 30 | 45 | | M2 | 0 | 45\nB | 900 | 60 | | | M1 | 0 | 60',
      },
    ],
    [
      'a note in the header row',
      { S: 'Job | Due | M1 | M2 | | Drill 3 is down\nA | 600 | 30 | 45\nB | 900 | 60' },
    ],
    ['a row counter', { S: 'No. | Lot | Due | M1 | M2\n1 | A | 600 | 30 | 45\n2 | B | 900 | 60' }],
    ['full-width brackets', { S: 'Job | Due | M1（h） | M2 h\nA | 600 | 0.5 | 0.75\nB | 900 | 1' }],
    [
      'a routing with a row a machine',
      { Orders: ORDERS, Routings: 'Machine | P-1 | P-2\nM1 | 30 | 60\nM2 | 45' },
    ],
    [
      'a routing with a setup',
      {
        Orders: ORDERS,
        Rutas:
          'Producto | Máquina | Preparación | Minutos por pieza\nP-1 | M1 | 10 | 2\nP-1 | M2 | 5 | 4\nP-2 | M1 | 20 | 2',
      },
    ],
    [
      'speeds in percent and a list',
      {
        S: 'Job | Due | Time | Machines\nA | 600 | 45 | all\nB | 900 | 90 | M1',
        Parc: 'Machine | Vitesse\nM1 | 150%\nM2 | 100%',
      },
    ],
    [
      'speeds in a table beside the jobs',
      {
        S: 'Job | Due | Time | Allowed | | Machine | Speed\nA | 600 | 45 | M1, M2 | | M1 | 1.5\nB | 900 | 90 | M1 | | M2 | 1',
      },
    ],
    [
      'time factors in a table under the jobs',
      {
        S: 'Job | Due | Time | Allowed\nA | 600 | 30 | 1;2\nB | 900 | 60 | 1\n\nMachine | Time factor\nM1 | 1\nM2 | 1.5',
      },
    ],
    [
      'pieces an hour',
      {
        S: 'Job | Due | Qty | Machines\nA | 600 | 30\nB | 900 | 60 | M1',
        Machines: 'Name | Output (pcs/h)\nM1 | 60\nM2 | 40',
      },
    ],
  ])('%s', (_what, file) => {
    expect(digest(file)).toEqual(WIDE)
  })

  it.each([
    ['crosses', 'M1 | M2', 'x | X', 'x |'],
    ['yes and no', 'M1 | M2', 'ja | ja', 'ja | nein'],
    ['truth values', 'M1 | M2', 'TRUE | TRUE', 'TRUE | FALSE'],
    ['a list with commas', 'Eligible machines', 'M1, M2', 'M1'],
    ['a list with slashes', 'Zulässige Maschinen', 'M2/M1', 'M1'],
    ['a list with spaces', 'Machines autorisées', 'M1 M2', 'M1'],
    ['a list under a longer header', 'Approved machines', 'M1, M2', 'M1'],
    ['worded flags', 'Can run on M1 | M2 allowed', 'Y | Y', 'Y | N'],
    ['a range', 'Máquinas permitidas', 'M1-M2', 'M1'],
    ['an empty list', 'Allowed machines', '', 'M1'],
  ])('one time with %s', (what, header, first, second) => {
    const sheets = { S: `Job | Due | Time | ${header}\nA | 600 | 30 | ${first}\nB | 900 | 60 | ${second}` }
    expect(digest(what === 'an empty list' ? { ...sheets, Machines: 'M1\nM2' } : sheets)).toEqual(SAME)
  })

  it('takes flags under unknown names for machines only if they serve every job', () => {
    expect(digest('Job;Due;Time;Anna;Berta\nA;6;30;1;1\nB;9;60;1;0')[0]).toBe('Anna, Berta')
    expect(problems('Job;Due;Time;Export;Sample\nA;6;30;0;0\nB;9;60;1;0')).toEqual([
      expect.stringContaining('--machines'),
    ])
  })

  it.each([
    [
      'down',
      {
        Paramètres:
          'Paramètre | Valeur | Unité\nDurée de la période | 4 | h\nCapacité AGV | 3 | jobs\nNombre de machines | 2',
      },
    ],
    ['across', { Info: 'Period length | AGV capacity | Number of machines\n240 | 3 | 2' }],
    ['in single cells', { Einstellungen: 'Periodenlänge (Std.): 4\nFTS-Kapazität = 3\nAnzahl Maschinen: 2' }],
    ['in short', { Ajustes: 'Periodo | 4:00\nCapacidad del AGV (pedidos por viaje) | 3\nMáquinas | 2' }],
    [
      'in other words',
      {
        Options:
          'Capacité du véhicule | 3\nMachine capacity | 9\nLength of one period (h) | 4\nNumber of machines | 2',
      },
    ],
    [
      'above the jobs',
      { Jobs: 'Period length | 4 h\nLoadMax | 3\nNumber of machines | 2\n\nJob | Due | Time\nA | 600 | 30' },
    ],
    [
      'beside the jobs',
      {
        Jobs: 'Job | Due | Time | | Period length | 240\nA | 600 | 30 | | AGV capacity | 3\n | | | | Number of machines | 2',
      },
    ],
    [
      'as columns of the jobs',
      {
        Jobs: 'Job | Due | Time | Period length | AGV capacity | Number of machines\nA | 600 | 30 | 240 | 3 | 2',
      },
    ],
  ])('reads settings written %s', (_how, sheets) => {
    const { instance } = read({ Jobs: 'Job | Due | Time\nA | 600 | 30', ...sheets })
    expect(instance).toMatchObject({ periodLength: 240, loadMax: 3, jobs: [{ times: [30, 30] }] })
  })

  it('reads when machines are available, and lets options win over settings', () => {
    const file = {
      Jobs: JOBS,
      Maschinen: 'Maschine | Verfügbar ab\nM2 | 26.03.2027 08:00\nm 1',
      Settings: 'Start | 2027-03-26 06:00\nPeriod length | 60',
    }
    const { instance } = read(file, { periodLength: 90 })
    expect(instance).toMatchObject({
      periodLength: 90,
      calendar: { start: '2027-03-26 06:00' },
      machines: [{ id: 'm 1' }, { id: 'M2', availableAt: 120 }],
    })
  })

  it("carries the planner's own columns, and says what it passed over", () => {
    const { instance, notices } = read('Job,Customer,Qty,Due,M1\n007,Acme,12,600,30\nTotal,,12,,30')
    expect(instance.jobs[0].extra).toEqual({ Customer: 'Acme', Qty: 12 })
    expect(notices.join('\n')).toMatch(/row 3 \("Total"\)[^]*"Customer"/)
  })

  it('knows a total in another language by its sums', () => {
    expect(digest('Job;Due;M1\nA;9;10\nB;9;20\nC;9;5\nRazem;;35')).toHaveLength(4)
    expect(digest('Job;Due;M1\nA;9;10\nB;9;20\nC;9;5\nD;9;35')).toHaveLength(5)
  })

  it('asks which of two job lists to plan', () => {
    const file = { 'Week 1': JOBS.replace('600', '1'), 'Week 2': JOBS }
    expect(problems(file)).toEqual([expect.stringMatching(/"Week 1", "Week 2".*--sheet/)])
    expect(digest(file, { sheet: 'week 2' })).toEqual(WIDE)
    expect(problems(file, { sheet: 'Week 3' })).toEqual([expect.stringContaining('no sheet "Week 3"')])
  })
})

describe('problems', () => {
  it('are listed together, each with its sheet, cell, value and cause', () => {
    expect(
      problems({
        Orders: 'Job | Weight | Due | M1\nA | -1 | soon | 4O\nA | 1 | 5 | 5\n | 1 | 5 | 5\nC | 1 | 5',
      }),
    ).toEqual([
      'Sheet Orders, cell A3 (Job) holds "A": row 2 has the same id.',
      'Sheet Orders, cell A4 (Job) is empty: the row needs an id.',
      'Sheet Orders, cell D2 (M1) holds "4O": that is not a number or a duration.',
      'Sheet Orders, cell B2 (Weight) holds "-1": a weight cannot be negative.',
      'Sheet Orders, cell C2 (Due) holds "soon": that is neither a number nor a date.',
      'Sheet Orders, row 5: no machine can run job C, as it has no time on any.',
    ])
  })

  it.each([
    ['a cell of a transposed table', { S: 'Job | A | B\nDue | 5 | 6\nM1 | 7 | ?\nM2 | 1 | 2' }, /C3.*"\?"/],
    ['a job with only its id', 'Job,Due,M1\nJ1,5,5\nJ2,,', /job J2/],
    ['a job with only its id, a word', 'Job,Due,M1\nAlpha,5,5\nBeta,,', /job Beta/],
    ['rows of a job that disagree', 'Job,Due,Machine,Time\nA,5,M1,1\nA,6,M2,1', /B3.*job A/],
    ['two times on one machine', 'Job,Due,Machine,Time\nA,5,M1,1\nA,5,M1,2', /Row 3: job A/],
    ['a machine with two columns', 'Job,Due,M1,M1\nA,5,1,2', /M1 has two columns/],
    [
      'a decimal comma with no quotes',
      'Job,Weight,Due,M1,M2\nA,1,9,5,5\nB,2,25,9,5,',
      /Row 3: it has 6 fields/,
    ],
    [
      'a flag that is none',
      {
        S: `Job | Due | Time | M1\n${['1', '1', '1', '1', '7'].map((flag, at) => `J${at} | 5 | 5 | ${flag}`).join('\n')}`,
      },
      /D6.*"7"/,
    ],
    ['a product with no routing', { Orders: ORDERS, Routing: 'Product | M1\nP-1 | 3' }, /C3.*"p-2".*job B/],
    ['a time per piece with no quantity', 'Job,Due,M1 (min/pc)\nA,5,1', /per piece/],
    [
      'a machine with no speed',
      { S: 'Job | Due | Time | Machines\nA | 5 | 5 | M1, M9', M: 'Machine | Speed\nM1 | 2' },
      /M9/,
    ],
    [
      'speeds that may be percentages',
      { S: 'Job | Due | Time\nA | 5 | 5', M: 'Machine | Speed\nM1 | 80\nM2 | 100' },
      /percentage/,
    ],
    ['a setting that is no number', { S: JOBS, Settings: 'AGV capacity | four' }, /B1.*"four"/],
    ['a header with no job', 'Job,Due,M1\n', /no job/],
    ['a list with no header', 'A,600,30\nB,900,60', /job id.*\n.*Column A/],
  ])('%s', (_what, file, expected) => {
    expect(problems(file)).toEqual([expect.stringMatching(expected)])
  })
})
