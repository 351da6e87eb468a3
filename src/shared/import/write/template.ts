import { writeXlsx } from '../../export/excel/xlsx'
import { toClockTime, toPlanTime } from '../../model/clock-time'
import type { Instance, Job } from '../../model/instance'
import { momentsOf, page, text, type Field } from './pages'
import { shopPages } from './shop-pages'

const HOUR = 60

/** An order that is moulded, and packed when it has cooled. */
function order(
  name: string,
  moulding: Omit<Job, 'id' | 'weight'>,
  packing: Pick<Job, 'weight' | 'due'>,
): Job[] {
  const [first, second] = [`${name}/10`, `${name}/20`]
  const { release } = moulding
  return [
    { id: first, order: name, weight: 1, ...moulding },
    {
      id: second,
      order: name,
      release,
      times: [null, null, 30],
      after: [{ job: first, wait: 45 }],
      ...packing,
    },
  ]
}

export const TEMPLATE: Instance = toPlanTime({
  clockTime: {
    name: 'My plan',
    periodLength: 4 * HOUR,
    loadMax: 18,
    calendar: {
      start: '2027-03-22 06:00',
      shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
      holidays: ['2027-03-26'],
    },
    machines: [
      { id: 'Press 1', initialFamily: 'ABS' },
      { id: 'Press 2', availableAt: HOUR, downtime: [{ from: 6 * HOUR, to: 8 * HOUR }] },
      { id: 'Bench 1', agv: false },
    ],
    jobs: [
      ...order(
        '0001',
        { release: 0, family: 'ABS', times: [60, 75, null], tools: ['Lid'] },
        { weight: 1, due: 4 * HOUR },
      ),
      ...order(
        '0002',
        { release: 0, family: 'POM', times: [90, null, null], tools: ['Gear'] },
        { weight: 3, due: 3 * HOUR },
      ),
      ...order(
        '0003',
        { release: 4 * HOUR, family: 'ABS', times: [120, 100, null], tools: ['Lid'] },
        { weight: 1, due: 18 * HOUR },
      ),
    ],
    changeovers: [
      { from: 'ABS', to: 'POM', minutes: 20 },
      { from: 'POM', to: 'ABS', minutes: 10 },
    ],
    tools: [
      { id: 'Lid', count: 1 },
      { id: 'Gear', count: 2 },
    ],
  },
})

export const TEMPLATE_NOTES = [
  'Type over the sample rows. Only the sheet Jobs is needed: delete any other sheet, and any column, that does not apply to your shop.',
  'Jobs: one row for each step of an order, and one time column a machine. Leave a time empty where the machine cannot run the step. Columns of your own are carried through to the exports.',
  'Steps follow each other by their numbers. "Wait before" is the least time from the end of the step before. If each order is made in one go, delete both columns.',
  "Weight is the cost of one minute of an order's delay. A due date with no time of day means the end of that day.",
  'Mould: a mould, fixture or operator that the step holds while it runs; put commas between several. The sheet Tools says how many there are of each. Without them, delete the column and the sheet.',
  'To hold a job to a machine, add a column "Pinned machine"; to hold its start too, add "Pinned start".',
  'Machines: use the same names as in the headers of Jobs. A machine that the AGV does not serve starts a job as soon as it is ready.',
  'Settings: the AGV delivers at the start of each period, and its capacity is counted in jobs. Delete both rows to plan without an AGV.',
  'Working hours: one row a shift. A shift that ends before it begins runs past midnight. Add a column "Machine" to give a machine hours of its own, with "all" in the other rows.',
  'Changeovers: the time to go from one family to another. Name a machine where a row holds for that machine alone.',
]

/** A small job list with the usual sheets, for planners to type over. */
export async function templateWorkbook(): Promise<Uint8Array> {
  const { clockTime: shop } = toClockTime(TEMPLATE)
  const { at, dueAt } = momentsOf(shop.calendar)
  const lastOf = (job: Job): Job => shop.jobs.findLast(({ order }) => order === job.order)!
  const jobs = page('Jobs', shop.jobs, [
    ['Order', ({ order }) => text(order)],
    ['Step', ({ id }) => Number(id.split('/')[1])],
    ['Weight', (job) => lastOf(job).weight],
    ['Release', ({ release }) => at(release)],
    ['Due', (job) => dueAt(lastOf(job).due)],
    ['Family', ({ family }) => text(family)],
    ...shop.machines.map(({ id }, machine): Field<Job> => [`${id} (min)`, ({ times }) => times[machine]]),
    ['Wait before (min)', ({ after }) => after?.[0].wait],
    ['Mould', ({ tools }) => text(tools?.[0])],
  ])
  const rows = TEMPLATE_NOTES.map((value) => ({ cells: [{ value, style: { wraps: true } }] }))
  return writeXlsx([jobs, ...shopPages(shop), { name: 'Notes', rows, widths: [110] }])
}
