import { toPlanTime } from '../../model/clock-time'
import type { Instance } from '../../model/instance'

const HOUR = 60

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
      { id: 'Machine 1', initialFamily: 'Rigid' },
      { id: 'Machine 2', availableAt: HOUR, downtime: [{ from: 6 * HOUR, to: 8 * HOUR }] },
    ],
    jobs: [
      { id: '0001', weight: 1, release: 0, due: 4 * HOUR, family: 'Rigid', times: [60, 75] },
      { id: '0002', weight: 3, release: 0, due: 2 * HOUR, family: 'Flex', times: [90, null] },
      { id: '0003', weight: 1, release: 4 * HOUR, due: 18 * HOUR, family: 'Rigid', times: [120, 100] },
    ],
    changeovers: [
      { from: 'Rigid', to: 'Flex', minutes: 20 },
      { from: 'Flex', to: 'Rigid', minutes: 10 },
    ],
  },
})

export const TEMPLATE_NOTES = [
  'Type over the sample rows. Only the sheet Jobs is needed: delete any other that does not apply to your shop.',
  'Jobs: one row a job, and one time column a machine. Leave a time empty where the machine cannot run the job. Columns of your own are carried through to the exports.',
  'Weight is the cost of one minute of delay. A due date with no time of day means the end of that day.',
  'To hold a job to a machine, add a column "Pinned machine"; to hold its start too, add "Pinned start".',
  'Machines: use the same names as in the headers of Jobs.',
  'Settings: the AGV delivers at the start of each period, and its capacity is counted in jobs. Delete both rows to plan without an AGV.',
  'Working hours: one row a shift. A shift that ends before it begins runs past midnight.',
  'Changeovers: the time to go from one family to another. Name a machine where a row holds for that machine alone.',
]
