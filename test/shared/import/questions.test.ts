import { describe, expect, it } from 'vitest'
import { parseMapping } from '@shared/import/mapping/mapping'
import { Previewer } from '@shared/import/preview/preview'
import { answered, outline, problems, read, START } from './support'

const lines = (file, options?) => outline(read(file, options).instance)
const Jobs = 'Job | Due | M1 | M2\nA | 600 | 30 | 60\nB | 900 | 45 |'

describe('a list is read with no question', () => {
  it.each([
    ['a setup', 'Job,Due,Setup time,Processing time\nA,9,5,30', { machines: 1 }, 'A M1=35 due 9'],
    ['a setup for each machine', 'Job,Due,Setup M1,M1,Setup M2,M2\nA,9,5,30,7,40', {}, 'A M1=35 M2=47 due 9'],
    [
      'a unit beside each time',
      'Job,Due,Machine,Setup,Unit,Run time,Unit\nA,9,X,30,min,2,h',
      {},
      'A X=150 due 9',
    ],
    ['a total that holds the setup', 'Job,Due,Setup,Total time\nA,9,5,35', { machines: 1 }, 'A M1=35 due 9'],
    ['letters as machines', 'Job,Due,D,G,H,S\nA,9,1,2,3,4', {}, 'A D=1 G=2 H=3 S=4 due 9'],
    ['letters as the textbooks use them', 'job,p,w,d\nA,5,2,9', { machines: 1 }, 'A M1=5 weight 2 due 9'],
    [
      'a time headed "Machine"',
      'Order,Work center,Setup,Unit,Machine,Unit\nA,SAW,10,MIN,2,H',
      {},
      'A SAW=130',
    ],
    [
      'numbers from 0',
      'job_id,operation_id,machine_id,processing_time\n0,0,0,3\n0,1,1,2\n0,2,2,2\n1,0,0,2\n1,1,2,1',
      {},
      '0/0 0=3',
    ],
    [
      'sheets an hour',
      { S: 'Order | Sheets | Due\nA | 6000 | 9', Presses: 'Press | Sheets per hour\nP1 | 2000' },
      {},
      'A P1=180 due 9',
    ],
    [
      'tools that are machines',
      { S: 'Lot | Program | Due\nA | p1 | 9', Times: 'Tool | Program | Minutes\nE1 | p1 | 5\nE2 | p1 | 6' },
      {},
      'A E1=5 E2=6 due 9',
    ],
    [
      'machines under their kind',
      { S: 'Lot | Grade | Due\nA | p1 | 9', T: 'Oven | Grade | Bake time\nO1 | p1 | 5\nO2 | p1 | 6' },
      {},
      'A O1=5 O2=6 due 9',
    ],
    ['seconds a piece', 'Job,Qty,Setup (min),Cycle time (s)\nA,300,15,10', { machines: 1 }, 'A M1=65'],
    ['a force', 'Job,Due,Machine,Press force,Duration\nA,9,P1,400,30', {}, 'A P1=30 due 9'],
    ['a rate in the row', 'Job,Due,Length (m),Speed (m/min)\nA,9,600,20', { machines: 1 }, 'A M1=30 due 9'],
    [
      'a time for a size',
      'Job,Due,Qty,Area (m²),Time (min/m2)\nA,9,7,10,3',
      { machines: 1 },
      'A M1=30 due 9',
    ],
    [
      'a mass and a throughput',
      { S: 'Job | Due | Weight (kg)\nA | 9 | 50', M: 'Line | Throughput (kg/h)\nL1 | 100' },
      {},
      'A L1=30 due 9',
    ],
    ['times in one cell', 'Job,Due,Time\nA,9,5;-;7', { machines: 3 }, 'A M1=5 M3=7 due 9'],
    ['named times in one cell', 'Job,Due,Time\nA,9,X1: 5; X2: 7', {}, 'A X1=5 X2=7 due 9'],
    [
      'a sheet of allowed machines',
      { S: 'Job | Due | Duration\nA | 9 | 5\nB | 9 | 5', T: 'Job | M1 | M2\nA | 0 | 1\nB | 1 | 1' },
      {},
      'A M2=5 due 9',
    ],
    [
      'times by an unknown key',
      { S: 'Job | Laatu | Due\nA | x1 | 9', T: 'Laatu | Oven 1 | Oven 2\nx1 | 5 | 6' },
      {},
      'A Oven 1=5 Oven 2=6 due 9',
    ],
    [
      'a legend with examples',
      { S: Jobs, Legend: 'Column | Meaning | Example\nJob | Our number | A\nDue | When wanted | 600' },
      {},
      'A M1=30 M2=60 due 600',
    ],
    [
      'prices and stock',
      { S: Jobs, Money: 'Job | Price | Stock\nA | 5 | 1\nB | 7 | 2' },
      {},
      'A M1=30 M2=60 due 600',
    ],
    [
      "last week's plan",
      { S: Jobs, Plan: 'Job | Machine | Start | End\nA | M1 | 0 | 30\nB | M1 | 30 | 75' },
      {},
      'A M1=30 M2=60 due 600',
    ],
    [
      'a legend that agrees',
      { S: 'Job | Priority | M1\nA | 5 | 3\nB | 1 | 3', Key: 'Priority | 1 = low, 5 = most urgent' },
      {},
      'A M1=3 weight 5',
    ],
  ])('with %s', (_what, file, options, first) => {
    expect(lines(file, options)[0]).toBe(first)
  })

  it.each([
    [
      ['Cut & Bend', 'Saw and Drill', 'Press 3/4', 'A+B'],
      ['A+B', 'Cut & Bend', 'Press 3/4', 'Saw and Drill'],
    ],
    [
      ['Cut & Bend', 'Cut & Weld'],
      ['Cut & Bend', 'Cut & Weld'],
    ],
    [
      ['"Press, large"', 'Oven'],
      ['Oven', 'Press, large'],
    ],
    [
      ['Saw/Mill', 'Saw', 'Mill'],
      ['Mill', 'Saw'],
    ],
    [
      ['"Cut & Bend, Saw"', 'Saw'],
      ['Cut & Bend', 'Saw'],
    ],
    [
      ['M1+M2', 'CNC1CNC2'],
      ['CNC1', 'CNC2', 'M1', 'M2'],
    ],
  ])('with the machines %j', (cells, ids) => {
    const { machines } = read(
      `Job,Time,Machine\n${cells.map((cell, at) => `J${at},5,${cell}`).join('\n')}`,
    ).instance
    expect(machines.map(({ id }) => id)).toEqual(ids)
  })

  it.each([
    '31.12.9999',
    '00.00.0000',
    '01/01/1900',
    '1899-12-30',
    '1753-01-01 00:00:00',
    '2099-12-31',
    '1970-01-01',
    '99991231',
    '00000000',
    '0',
  ])('with %s for no date', (text) => {
    const { instance, notices } = read(
      `Job;Release;Due;M1\nA;${text};${text};5\nB;2027-03-27;2027-03-28;5`,
      START,
    )
    expect(outline(instance)[0]).toBe('A M1=5')
    expect(notices.join()).toContain('no date')
  })

  it.each([
    ['J1 | J2', ['1', '2']],
    ['1 | 2', ['Job-1', 'Job-2']],
    ['Order WO7 | Order WO8', ['WO7', 'WO8']],
  ])('with changeovers between %j for the jobs %j', (labels, ids) => {
    const [a, b] = labels.split(' | ')
    const file = {
      S: `Job | M1\n${ids[0]} | 5\n${ids[1]} | 6`,
      Setups: `From/To | ${labels}\n${a} | 0 | 7\n${b} | 9 | 0`,
    }
    expect(read(file).instance.changeovers![0]).toEqual({ from: ids[0], to: ids[1], minutes: 7 })
  })

  it.each([
    'Job,Colour,M1\nA,Red,5\nB,blue,6\n\n,Red,Blue\nRed,0,7\nBlue,9,0',
    'Rüstmatrix\nvon/nach,Red,Blue\nRed,-,7\nBlue,9,-\n\nAuftrag,Termin,Familie,M1\nA,9,Red,5\nB,9,Blue,6',
    'Job,Family,M1,,,Red,Blue\nA,Red,5,,Red,0,7\nB,Blue,6,,Blue,9,0',
    'Job,Family,M1,,Setup times\nA,Red,5,,From,Red,Blue\nB,Blue,6,,Red,0,7\n,,,,Blue,9,0',
  ])('with a matrix on its sheet: %j', (file) => {
    const { jobs, changeovers } = read(file).instance
    expect(jobs).toHaveLength(2)
    expect(changeovers![0]).toEqual({ from: jobs[0].family, to: jobs[1].family, minutes: 7 })
  })
})

describe('a question is asked, and its answer holds', () => {
  const PRIORITIES = 'Job | Prio | M1\nA | 1 | 5\nB | 3 | 5'
  it.each([
    ['a bare setup beside hours', 'Job,Setup,Run time (h)\nA,0.5,2', 'hours', 'A M1=150', { machines: 1 }],
    ['a second time', 'Job,Due,Duration,Cleaning time\nA,9,30,5', 'Add it', 'A M1=35 due 9', { machines: 1 }],
    ['a lone letter', 'Job,D,M1,M2\nA,9,5,6', 'due date', 'A M1=5 M2=6 due 9'],
    ['a mark for rush orders', 'Job,Rush,M1\nA,1,5\nB,0,5', 'carry', 'A M1=5'],
    [
      'dates to come',
      'Job,Due,Zorgle,M1\nA,2027-03-28,2027-03-27,5',
      'No job starts',
      'A M1=5 from 1080 due 3960',
      START,
    ],
    ['a name that may be a list', 'Job,Time,Machine\nA,5,Saw & Drill\nB,5,Saw', 'A list', 'A Drill=5 Saw=5'],
    ['an old plan', 'Job,Time,Resource\nA,5,X\nB,5,Y', 'old plan', 'A M1=5 M2=5', { machines: 2 }],
    ['a plan that holds', 'Job,Time,Resource\nA,5,X\nB,5,Y', 'Keep', 'A X=5', { machines: 3 }],
    ['too many machines', { Jobs }, 'Plan the 2', 'A M1=30 M2=60 due 600', { machines: 3 }],
    ['an uptime', { Jobs, Machines: 'Machine | OEE\nM1 | 50%\nM2 | 75%' }, 'Divide', 'A M1=60 M2=80 due 600'],
    [
      'an availability in percent',
      { Jobs, Machines: 'Machine | Availability\nM1 | 50\nM2 | 75' },
      'Divide',
      'A M1=60 M2=80 due 600',
    ],
    [
      'an efficiency',
      { Jobs, Machines: 'Machine | Efficiency\nM1 | 0.5\nM2 | 1' },
      'Divide',
      'A M1=60 M2=60 due 600',
    ],
    [
      'hours a day',
      { Jobs, Machines: 'Machine | Available hours per day\nM1 | 8\nM2 | 16' },
      'Do not',
      'A M1=30 M2=60 due 600',
    ],
    [
      "a machine's setup",
      { Jobs, Machines: 'Machine | Setup\nM1 | 5\nM2 | 7' },
      'Add it',
      'A M1=35 M2=67 due 600',
    ],
    [
      'a legend in a header',
      PRIORITIES.replaceAll(' | ', ';').replace('Prio', 'Priority (1 = highest)'),
      'lower',
      'A M1=5 weight 3',
    ],
    [
      'a legend in a note',
      { S: `${PRIORITIES}\n\nPrio: the lower the more urgent` },
      'lower',
      'A M1=5 weight 3',
    ],
    [
      'a legend as a table',
      { S: PRIORITIES, Codes: 'Priorität | Bedeutung\n1 | dringend\n3 | niedrig' },
      'lower',
      'A M1=5 weight 3',
    ],
    [
      'a unit in a legend',
      {
        S: 'Job | Duration\nA | 2',
        Key: 'Heading | Meaning\nJob | Our number\nDuration | Hours for the lot',
      },
      'hours',
      'A M1=120',
      { machines: 1 },
    ],
    [
      'a sheet about the jobs',
      { Jobs, More: 'Order | Earliest start\nA | 5\nB | 7' },
      'job details',
      'A M1=30 M2=60 from 5 due 600',
    ],
    [
      'a sheet about the machines',
      { Jobs, Huolto: 'Kone | Alkaa | Loppuu\nM1 | 5 | 9' },
      'Do not',
      'A M1=30 M2=60 due 600',
    ],
    [
      'two sources of times',
      { S: 'Job | Part | Due | Time\nA | P | 9 | 50', Routing: 'Part | M1\nP | 5' },
      'Those of',
      'A M1=5 due 9',
      { machines: 1 },
    ],
    ['ids that repeat', 'Job,Due,M1\nA,9,5\nA,9,6\nB,9,7\nB,9,8', 'their own', 'A M1=5 due 9'],
    ['rows that may be copies', 'Job,Due,M1,Note\nA,9,5,x\nA,9,5,y', 'one job', 'A M1=5 due 9'],
  ])('for %s', (_what, file, label, first, options = {}) => {
    expect(outline(answered(file, [label], options))[0]).toBe(first)
  })

  it('for a family that no changeover names', () => {
    const file = (family) => ({
      S: `Job | Family | M1\nA | ${family} | 5\nB | ABS | 5`,
      Setups: 'From | To | Time\nPOM | ABS | 9',
    })
    const isCharged = ({ jobs, changeovers }) => jobs[0].family === changeovers[0].from
    expect(isCharged(read(file('pom')).instance)).toBe(true)
    expect(isCharged(answered(file('POM-C'), ['It is "POM"']))).toBe(true)
    expect(isCharged(answered(file('POM-C'), ['No changeover']))).toBe(false)
  })
})

describe('a list with unknown headers', () => {
  const FINNISH =
    'Tilaus;Asiakas;Kesto;Eräpäivä;Kone;Hinta\nT1;Oy A;1,5;2027-03-27;Sorvi;990\nT2;Oy B;2;2027-03-28;Sorvi;450'

  it('is mapped by one question at a time, with the likely column first', () => {
    const instance = answered(FINNISH, ['Tilaus', 'Kesto', 'Kone', 'Eräpäivä', 'carry', 'hours'], START)
    expect(outline(instance)).toEqual(['T1 Sorvi=90 due 2520', 'T2 Sorvi=120 due 3960'])
  })

  it('is asked what several rows of one order are', () => {
    const list = 'Tilaus;Vaihe;Kone;Kesto\nT1;20;Sorvi;70\nT1;10;Saha;45\nT2;10;Saha;45\nT2;20;Sorvi;30'
    const instance = answered(list, ['Tilaus', 'Kesto', 'Kone', 'Vaihe'])
    expect(outline(instance).slice(0, 2)).toEqual(['T1/10 Saha=45', 'T1/20 Sorvi=70 after T1/10'])
  })

  it('is mapped by the files that the command line proposes', () => {
    const list = 'Tilaus;Kesto;Eräpäivä\nT1;45;600\nT2;70;900'
    let mapping
    for (let round = 0; round < 3; round++) {
      const [question, ...others] = problems(list, { machines: 1, mapping })
      expect(others).toEqual([])
      mapping = parseMapping(/\{.*\}/.exec(question)![0])
    }
    expect(lines(list, { machines: 1, mapping })).toEqual(['T1 M1=45 due 600', 'T2 M1=70 due 900'])
  })

  it('is offered no machine for a lone column of numbers', () => {
    expect(problems('Job,Due,Surface\nA,9,50\nB,9,70').join()).not.toContain('machine-time')
  })
})

it('does not start at the first release when a job with none is due before it', () => {
  const bytes = Buffer.from('Job,Release,Due,M1\nA,2027-04-10,2027-04-20,5\nB,,2027-03-30,5')
  const opened = new Previewer([{ name: 'list', bytes }]).open({ today: START.start }, [])
  expect(opened).toMatchObject({ preview: { values: START } })
})
