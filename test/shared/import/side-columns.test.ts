import { instanceToWorkbook } from '@shared/import/write/instance-workbook'
import { describe, expect, it } from 'vitest'
import { answered, outline, problems, read } from './support'

const ONE = { machines: 1 }
const Jobs = 'Job | Due | M1 | M2\nA | 100 | 10 | 12\nB | 200 | 20 | 22'
const PLAIN = 'A M1=10 M2=12 due 100'

describe('a column that may change the times is asked about', () => {
  const Orders = 'Order | Qty | Cycle time (s) | Mould\nA | 1000 | 30 | F'
  it.each([
    ['cavities', 'Job,Qty,Cycle time (s),Cavities\nA,1001,30,4', 'Divide', 'A M1=125.5'],
    [
      'cavities of a mould',
      { Orders, Moulds: 'Mould | Count | Cavities\nF | 1 | 4' },
      'Divide',
      'A M1=125 with F',
    ],
    [
      'cavities in a routing',
      {
        Orders: 'Order | Due | Qty | Part\nA | 9 | 80 | P',
        Routing: 'Part | Cavities | Cycle time (s)\nP | 4 | 30',
      },
      'Divide',
      'A M1=10 due 9',
    ],
    ['scrap in percent', 'Job,Qty,Min/pc,Scrap %\nA,95,2,5', 'Make', 'A M1=200'],
    ['scrap with its sign', 'Job,Qty,Min/pc,Scrap\nA,95,2,5%', 'Make', 'A M1=200'],
    ['scrap as a share', 'Job,Qty,Min/pc,Ausschuss\nA,95,2,0.05', 'Make', 'A M1=200'],
    ['passes', 'Job,Setup,Duration,Passes\nA,5,10,3', 'Multiply', 'A M1=35'],
    ['an efficiency', 'Job,Duration,Efficiency\nA,40,80%', 'Divide', 'A M1=50'],
    ['a hold', 'Job,Duration,On hold\nA,10,yes\nB,20,no', 'Leave', 'B M1=20'],
    ['an operator', 'Job,Duration,Operator\nA,10,Ann\nB,20,Ann', 'Each works', 'A M1=10 with Ann'],
  ])('%s', (_, file, answer, first) => {
    expect(outline(answered(file, [answer], ONE))[0]).toBe(first)
  })

  it('and is not asked about again in a saved workbook', async () => {
    const instance = answered('Job,Duration,Passes,On hold\nA,10,3,yes\nB,5,2,no', ['Multiply', 'carry'], ONE)
    expect(outline(read(await instanceToWorkbook(instance)).instance)).toEqual(['A M1=30', 'B M1=10'])
  })
})

it.each([
  ['a mark for rush orders', 'Job,Due,Rush,M1,M2\nA,100,yes,10,12\nB,200,no,20,22', PLAIN],
  ['the tonnes of a press', { Jobs, Machines: 'Machine | Capacity (t)\nM1 | 8\nM2 | 12' }, PLAIN],
  ['cavities beside whole times', 'Job,Due,Cavities,M1,M2\nA,100,4,10,12', PLAIN],
  ['operators with a job each', 'Job,Due,Operator,M1,M2\nA,100,Ann,10,12\nB,9,Bob,1,1', PLAIN],
  ['the weight of the goods', 'Job,Due,Weight,UoM,M1,M2\nA,100,2500,kg,10,12', PLAIN],
  ['unlike machines with like times', 'Job,Lathe,Mill\nA,10,12\nB,50,45', 'A Lathe=10 Mill=12'],
  [
    'listed operators',
    { Jobs: 'Job | Due | Operator | M1\nA | 9 | Ann | 5', Operators: 'Operator | Count\nAnn | 1' },
    'A M1=5 due 9 with Ann',
  ],
  ['an alternate machine', 'Job,Time,Machine,Alternate machine\nA,10,M1,M2\nB,5,M2,', 'A M1=10 M2=10'],
  ['a secondary machine', 'Job,Time,Primary machine,Secondary machine\nA,10,M1,M2', 'A M1=10 M2=10'],
  [
    'excluded machines',
    { Jobs: 'Job | Due | Time | Excluded machines\nA | 9 | 10 | M1', Machines: 'Machine\nM1\nM2\nM3' },
    'A M2=10 M3=10 due 9',
  ],
  ['a quantity in thousands', 'Job,Line,Qty (000),Pcs/h\nA,L1,12,6000', 'A L1=120'],
  [
    'setups by part',
    { Jobs: 'Job | Due | Part | M1 | M2\nA | 9 | P | 10 | 12', Parts: 'Part | Setup time\nP | 5' },
    'A M1=15 M2=17 due 9',
  ],
  ['parts to a sheet', 'Job,Machine,Qty,Parts per sheet,Minutes per sheet\nA,M1,60,25,4', 'A M1=12'],
  [
    'a sheet of details',
    { Jobs, More: 'Job | Release | Weight\nB | 30 | 2\nA | 5 | 3' },
    'A M1=10 M2=12 weight 3 from 5 due 100',
  ],
])('a list is read unasked, with %s', (_, file, first) => {
  expect(outline(read(file).instance)[0]).toBe(first)
})

it.each([
  ['unlike times on unlike machines', 'Job,Saw,Mill\nA,5,30\nB,8,9', 'stages'],
  ['a capacity in hours', { Jobs, Machines: 'Machine | Capacity (h/day)\nM1 | 8\nM2 | 16' }, 'capacity'],
  ['a weight on another sheet', { Jobs, Shipping: 'Job | Weight\nA | 1200\nB | 300' }, '"Weight"'],
  [
    'a tonnage that some presses lack',
    {
      Jobs: 'Job | Due | Time | Tonnage required\nA | 9 | 10 | 200',
      Machines: 'Machine | Tonnage\nP1 | 100\nP2 | 250',
    },
    'rule machines out',
  ],
  ['an unknown excluded machine', 'Job,M1,M2,Not on machine\nA,5,6,M7', '"M7"'],
  [
    'details that cannot be joined',
    { Jobs, More: 'Job | Release | Status\nB | 3 | Done\nA | 5 | Open' },
    '"Status"',
  ],
])('%s is a question', (_, file, words) => {
  expect(problems(file).join()).toContain(words)
})
