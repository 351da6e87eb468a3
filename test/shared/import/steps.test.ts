import { describe, expect, it } from 'vitest'
import { readJobLists } from '@shared/import/read-job-list'
import { answered, outline, problems, read } from './support'

const lines = (file, options?) => outline(read(file, options).instance)
const ROUTED = ['A/1 Saw=10', 'A/2 Mill=20 due 600 after A/1', 'B/1 Mill=30', 'B/2 Saw=40 due 900 after B/1']
const ORDERS = 'Order | Product | Due\nA | P | 600\nB | Q | 900'

describe('steps', () => {
  it.each([
    [
      'in any order',
      'Machine,Step,Order,Time,Due\nSaw,2,B,40,900\nSaw,1,A,10,600\nMill,1,B,30,900\nMill,2,A,20,600',
    ],
    [
      'with the order named once',
      'Auftrag;Termin;AG;Arbeitsplatz;Dauer\nA;600;1;Saw;10\n;;2;Mill;20\nB;900;1;Mill;30\n;;2;Saw;40',
    ],
    [
      'under a heading row',
      'Order,Due,Op,Machine,Time\nA,600,,,\nA,,1,Saw,10\nA,,2,Mill,20\nB,900,,,\nB,,1,Mill,30\nB,,2,Saw,40',
    ],
    ['as tasks', 'Job,Task,Machine,Duration,Due\nA,1,Saw,10,\nA,2,Mill,20,600\nB,1,Mill,30,\nB,2,Saw,40,900'],
    [
      'with a name and a number',
      'Order,Operation,Op no.,Resource,Run time,Due\nA,Mill it,2,Mill,20,600\nA,Saw it,1,Saw,10,600\nB,Mill it,1,Mill,30,900\nB,Saw it,2,Saw,40,900',
    ],
    [
      'with a column for each machine',
      'Order,Step,Due,Saw,Mill\nA,1,600,10,\nA,2,600,,20\nB,1,900,,30\nB,2,900,40,',
    ],
    [
      'with ids of their own',
      'Task ID,Job,Sequence,Machine,Duration,Due\nT1,A,1,Saw,10,600\nT2,A,2,Mill,20,600\nT3,B,1,Mill,30,900\nT4,B,2,Saw,40,900',
    ],
    [
      'with row ids, by article',
      'Nr;Artikel;Vorgang;Maschine;Zeit;Termin\n71;A;1;Saw;10;600\n72;A;2;Mill;20;600\n73;B;1;Mill;30;900\n74;B;2;Saw;40;900',
    ],
    [
      'with a row for each component',
      'Order,Op,Machine,Time,Due,Material\nA,1,Saw,10,600,x\nA,1,Saw,10,600,y\nA,2,Mill,20,600,\nB,1,Mill,30,900,z\nB,2,Saw,40,900,',
    ],
    [
      'side by side',
      'Job,Due,Op 1 machine,Op 1 time,Op 2 machine,Op 2 time,Op 3 machine,Op 3 time\nA,600,Saw,10,Mill,20,,\nB,900,Mill,30,Saw,40,,',
    ],
    [
      'as a route beside times by machine',
      'Job,Due,Route,Mill,Saw\nA,600,Saw > Mill,20,10\nB,900,Mill > Saw,30,40',
    ],
    [
      'as a route and a list of times',
      'Job;Due;Machine sequence;Processing times\nA;600;Saw, Mill;10, 20\nB;900;Mill, Saw;30, 40',
    ],
    [
      'by product',
      {
        Orders: ORDERS,
        Data: 'Product | Op | Machine | Time\nP | 1 | Saw | 10\nP | 2 | Mill | 20\nQ | 2 | Saw | 40\nQ | 1 | Mill | 30',
      },
    ],
    [
      'by order, on a second sheet',
      {
        Orders: 'Order | Due\nA | 600\nB | 900',
        Operations:
          'Order | Operation | Machine | Time\nA | 1 | Saw | 10\nA | 2 | Mill | 20\nB | 1 | Mill | 30\nB | 2 | Saw | 40',
      },
    ],
    [
      'in two matrices',
      {
        'Processing Time': 'order | O1 | O2\nA | 10 | 20\nB | 30 | 40',
        'Machines Sequence': 'order | O1 | O2\nA | Saw | Mill\nB | Mill | Saw',
        'Due dates': 'Job | Due date\nA | 600\nB | 900',
      },
    ],
    [
      'in two matrices, one with the due dates',
      {
        Machines: 'Job | Step 1 | Step 2\nA | Saw | Mill\nB | Mill | Saw',
        Times: 'Job | Step 1 | Step 2 | Due\nA | 10 | 20 | 600\nB | 30 | 40 | 900',
      },
    ],
    [
      'in two matrices on one sheet',
      'Times\nJob,Op 1,Op 2,Due\nA,10,20,600\nB,30,40,900\n\nMachines\nJob,Op 1,Op 2\nA,Saw,Mill\nB,Mill,Saw',
    ],
  ])('%s', (_how, file) => {
    expect(lines(file).sort()).toEqual(ROUTED)
  })

  it('in two matrices of numbers', () => {
    const file = { Times: ' | 1 | 2\nJ1 | 5 | 6\nJ2 | 7 | 8', Machines: ' | 1 | 2\nJ1 | 2 | 1\nJ2 | 1 | 2' }
    expect(lines(file)).toEqual(['J1/1 2=5', 'J1/2 1=6 after J1/1', 'J2/1 1=7', 'J2/2 2=8 after J2/1'])
  })

  it('in files of their own', () => {
    const files = {
      'orders.csv': 'Order,Product,Due\nA,P,600\nB,Q,900',
      'routings.csv': 'Product;Op;Machine;Time\nP;1;Saw;10\nP;2;Mill;20\nQ;1;Mill;30\nQ;2;Saw;40',
    }
    const { instance } = readJobLists(
      Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
    )
    expect(outline(instance)).toEqual(ROUTED)
  })

  it("share the order's release and own columns, and leave its weight to the last", () => {
    const { instance } = read(
      'Order,Customer,Qty,Weight,Release,Due,Step,Machine,Min/pc\nA,Acme,5,3,60,600,1,Saw,2\nA,,,,,,2,Mill,4',
    )
    expect(outline(instance)).toEqual([
      'A/1 Saw=10 from 60',
      'A/2 Mill=20 weight 3 from 60 due 600 after A/1',
    ])
    expect(instance.jobs[1]).toMatchObject({ order: 'A', extra: { Customer: 'Acme', Qty: 5 } })
  })

  it.each([
    ['Machine | Work centre\nL1 | Turning\nL2 | Turning', 'L1=10 L2=10'],
    ['Work center | Machines\nTurning | L1, L2', 'L1=10 L2=10'],
    ['Machine | Zorgle | Speed\nL1 | turning | 1\nL2 | turning | 2', 'L1=10 L2=5'],
    ['Work center | Number of machines\nTurning | 2', 'Turning 1=10 Turning 2=10'],
    ['Work center | Machines\nTurning | 2', 'Turning 1=10 Turning 2=10'],
  ])('run on any machine of a work centre: %j', (Machines, times) => {
    expect(lines({ Jobs: 'Job | Due | Work center | Time\nA | 9 | Turning | 10', Machines })).toEqual([
      `A ${times} due 9`,
    ])
  })

  it.each([
    ['Wait before (h)', ',0.5'],
    ['Wait after', '30,'],
    ['Cooling time', '30,'],
    ['Wait', ',30'],
    ['Wait', '30,0'],
  ])('wait as %j says with %j', (header, cells) => {
    const [first, second] = cells.split(',')
    expect(lines(`Job,Step,Machine,Time,${header}\nA,1,Saw,10,${first}\nA,2,Mill,20,${second}`)[1]).toBe(
      'A/2 Mill=20 after A/1+30',
    )
  })

  it.each([
    [
      'a wait that may be before or after',
      'Job,Step,Machine,Time,Wait\nA,1,Saw,10,5\nA,2,Mill,20,7',
      'After',
      'A/2 Mill=20 after A/1+5',
    ],
    ['rows with no step', 'Job,Machine,Time\nA,Saw,10\nA,Mill,20', 'Steps', 'A/2 Mill=20 after A/1'],
    [
      'rows that an unknown column counts',
      'Job,Vaihe,Machine,Time\nA,20,M2,20\nA,10,M1,10',
      'Steps',
      'A/20 M2=20 after A/10',
    ],
    [
      'a tour of all machines',
      'Job,Machine,Time\nA,M1,1\nA,M2,2\nA,M3,3\nB,M3,4\nB,M1,5\nB,M2,6',
      'Steps',
      'A/2 M2=2 after A/1',
    ],
    [
      'stages named for their work',
      'Lot,Due,Cutting,Welding\nA,9,10,20\nB,9,,5',
      'Stages',
      'A/Welding Welding=20 due 9 after A/Cutting',
    ],
    [
      'stages named for their machines',
      'Lot,Due,Saw (min),Lathe (min)\nA,9,10,20',
      'Stages',
      'A/Lathe Lathe=20 due 9 after A/Saw',
    ],
    [
      'stages that could be a setup or a wait',
      'Lot,Prep time,Curing time,Pack time\nA,10,20,5',
      'Stages',
      'A/Curing Curing=20 after A/Prep',
    ],
    [
      'stages named as times',
      'Lot,Blank time,Shape time\nA,10,20',
      'Stages',
      'A/Shape Shape=20 after A/Blank',
    ],
    ['numbered stages', 'Lot,Stage 1,Stage 2\nA,10,20', 'Stages', 'A/Stage 2 Stage 2=20 after A/Stage 1'],
    [
      'stages of several machines',
      'Lot,Saw,Mill 1,Mill 2\nA,10,20,25',
      'Stages',
      'A/Mill Mill 1=20 Mill 2=25 after A/Saw',
    ],
    [
      'stages in unknown words',
      'Job,Due,Pesu (min),Kuivaus (min)\nA,9,10,20\nB,9,12,50\nC,9,20,25\nD,9,5,30',
      'Stages',
      'A/Kuivaus Kuivaus=20 due 9 after A/Pesu',
    ],
    [
      'pairs of machine and time',
      'Job,Machine 1,Time 1,Machine 2,Time 2\nA,X,10,Y,20',
      'Stages',
      'A/2 Y=20 after A/1',
    ],
  ])('are asked about for %s', (_what, file, label, second) => {
    expect(outline(answered(file, [label]))[1]).toBe(second)
    if (label !== 'After') expect(answered(file, ['choose from']).jobs.some(({ after }) => after)).toBe(false)
  })
})

describe('predecessors', () => {
  const LINKED = ['A M1=1', 'B M1=2', 'C M1=3 after A,B+30']
  it.each([
    ['a column', 'Job;M1;Predecessors\nA;1;-\nB;2;0\nC;3;A, B + 0.5 h'],
    ['a column of successors', 'Job;M1;Successor;Wait after\nA;1;C;\nB;2;c;30\nC;3;;'],
    [
      'a sheet',
      { Jobs: 'Job | M1\nA | 1\nB | 2\nC | 3', Links: 'Predecessor | Successor | Lag\nA | C\nB | C | 30' },
    ],
  ])('from %s', (_how, file) => {
    expect(lines(file)).toEqual(LINKED)
  })

  it('leave ids and due dates as they are under "Step of"', () => {
    const { instance } = read('Job,Step of,Weight,Due,M1 (min),Predecessors\nJ1,O1,1,5,1,\nJ2,O1,1,9,2,J1')
    expect(instance.jobs).toMatchObject([
      { id: 'J1', order: 'O1', due: 5 },
      { id: 'J2', order: 'O1', due: 9 },
    ])
  })

  it('name steps of their own order, or other orders', () => {
    expect(lines('Order;Op;M1;Depends on;Due\nA;10;1;;9\nA;20;2;;9\nA;30;3;10, 20;9\nB;10;4;A;8')).toEqual([
      'A/10 M1=1',
      'A/20 M1=2',
      'A/30 M1=3 due 9 after A/10,A/20',
      'B/10 M1=4 due 8 after A/30',
    ])
  })

  it.each([
    ['Job,M1,Predecessor\nA,1,Z', /C2.*no job "Z"/],
    ['Job,M1,Predecessor\nA,1,B\nB,1,A', /circle: [AB] → [AB]/],
    ['Job,Due,M1,Edeltäjä\nA,9,1,\nB,9,1,A', /Edeltäjä.*names other jobs/],
  ])('%j is refused', (file, expected) => {
    expect(problems(file)).toEqual([expect.stringMatching(expected)])
  })
})

describe('tools', () => {
  it.each([
    ['Mould | M1\nT1 | 5\nt1 | 5', {}, ['T1', 'T1'], { T1: 1 }],
    [
      'Werkzeug-Nr. | M1\n4711 | 5\n | 5',
      { Werkzeuge: 'Werkzeug | Anzahl\n4711 | 2' },
      ['4711', undefined],
      { 4711: 2 },
    ],
    [
      'Die | Operator needed | M1\nD1 | Ann | 5\nD2 | Ann | 5',
      { Data: 'Die | Qty\nD1 | 3' },
      ['D1,Ann', 'D2,Ann'],
      { D1: 3, D2: 1, Ann: 1 },
    ],
    ['Tools | M1\nT1, T2 | 5\nT2 | 5', {}, ['T1,T2', 'T2'], { T1: 1, T2: 1 }],
    ['Muotti | M1\nK7 | 5\nK7 | 5', { Moulds: 'Name | Available\nK7 | 2' }, ['K7', 'K7'], { K7: 2 }],
    ['Part | M1\nP | 5\nP | 5', { Parts: 'Part | Mould\nP | T9' }, ['T9', 'T9'], { T9: 1 }],
  ])('from %j', (rows, sheets, needs, counts) => {
    const Jobs = rows
      .split('\n')
      .map((row, at) => `${['Job | Due', 'A | 9', 'B | 9'][at]} | ${row}`)
      .join('\n')
    const { jobs, tools } = read({ Jobs, ...sheets }).instance
    expect(jobs.map((job) => job.tools?.join())).toEqual(needs)
    expect(Object.fromEntries(tools!.map(({ id, count }) => [id, count]))).toEqual(counts)
  })

  it('are not guessed from a number of operators', () => {
    expect(problems('Job,Due,Operators,M1\nA,9,2,5\nB,9,2,5')).toEqual([
      expect.stringContaining('"Operators"'),
    ])
  })
})

it.each([
  ['AGV', 'yes', 'no'],
  ['Served by AGV', 'x', ''],
])('reads which machines the AGV serves from %j', (header, first, second) => {
  const file = {
    Jobs: 'Job | M1 | M2\nA | 5 | 6',
    Machines: `Machine | ${header}\nM1 | ${first}\nM2 | ${second}`,
  }
  expect(read(file).instance.machines).toEqual([{ id: 'M1' }, { id: 'M2', agv: false }])
})
