// Writes the second example, a generated week of an injection moulding shop: npx tsx scripts/make-routed-example.mts
import { writeFile } from 'node:fs/promises'
import { writeXlsx } from '../src/shared/export/excel/xlsx'
import { momentsOf, page, text } from '../src/shared/import/write/pages'
import { shopPages } from '../src/shared/import/write/shop-pages'
import type { Instance, Shift } from '../src/shared/model/instance'
import { Random } from '../src/shared/solvers/random'

const HOUR = 60
const DAY = 24 * HOUR
const ORDERS = 36

const CENTRES = {
  'Small presses': ['Press 1', 'Press 2', 'Press 3'],
  'Large presses': ['Press 4', 'Press 5'],
  Printing: ['Printer'],
  Assembly: ['Bench 1', 'Bench 2'],
  Packing: ['Pack line'],
}
type Centre = keyof typeof CENTRES

/** Seconds a piece in each work centre, in the order of the route. */
const PARTS: { part: string; resin: string; mould: string; route: Partial<Record<Centre, number>> }[] = [
  { part: 'Gear 24T', resin: 'POM', mould: 'M-101', route: { 'Small presses': 12, Packing: 1.5 } },
  {
    part: 'Hinge clip',
    resin: 'POM',
    mould: 'M-102',
    route: { 'Small presses': 9, Assembly: 6, Packing: 1.5 },
  },
  {
    part: 'Dial knob',
    resin: 'ABS',
    mould: 'M-103',
    route: { 'Small presses': 15, Printing: 6, Packing: 3 },
  },
  {
    part: 'Bottle cap',
    resin: 'PP',
    mould: 'M-104',
    route: { 'Small presses': 9, Printing: 4.5, Packing: 1.5 },
  },
  {
    part: 'Cable gland',
    resin: 'PA6',
    mould: 'M-105',
    route: { 'Small presses': 15, Assembly: 9, Packing: 3 },
  },
  {
    part: 'Meter housing',
    resin: 'ABS',
    mould: 'M-201',
    route: { 'Large presses': 30, Printing: 9, Assembly: 18, Packing: 6 },
  },
  {
    part: 'Fan wheel',
    resin: 'PA6',
    mould: 'M-202',
    route: { 'Large presses': 27, Assembly: 12, Packing: 4.5 },
  },
  { part: 'Crate lid', resin: 'PP', mould: 'M-203', route: { 'Large presses': 24, Packing: 6 } },
]
const CUSTOMERS = [
  { customer: 'Appliance works', weight: 1 },
  { customer: 'Garden supplies', weight: 1 },
  { customer: 'Pump works', weight: 2 },
  { customer: 'Car interiors', weight: 3 },
  { customer: 'Lab devices', weight: 5 },
]
/** From cool to hot: a barrel takes longer to purge and cool down than to heat up. */
const RESINS = ['POM', 'PP', 'ABS', 'PA6']
const COOLING_MINUTES = 60

const week = (from: string, to: string): Shift[] => [1, 2, 3, 4, 5].map((day) => ({ day, from, to }))
const shop: Instance = {
  name: 'Moulding shop, week 12',
  calendar: {
    start: '2027-03-22 06:00',
    shifts: week('06:00', '22:00'),
    machineShifts: [{ machine: 'Bench 2', shifts: week('06:00', '14:00') }],
  },
  machines: Object.values(CENTRES)
    .flat()
    .map((id, at) => ({
      id,
      initialFamily: id.startsWith('Press') ? RESINS[at % RESINS.length] : undefined,
      downtime: id === 'Press 2' ? [{ from: 2 * DAY, to: 2 * DAY + 4 * HOUR }] : undefined,
    })),
  jobs: [],
  tools: PARTS.map(({ mould }) => ({ id: mould, count: mould === 'M-104' ? 2 : 1 })),
  changeovers: RESINS.flatMap((from, hot) =>
    RESINS.flatMap((to, next) => (hot === next ? [] : { from, to, minutes: hot > next ? 45 : 25 })),
  ),
}

const random = new Random(12)
const steps = Array.from({ length: ORDERS }, (_, index) => {
  const { part, resin, mould, route } = random.pick(PARTS)
  const releaseDay = Math.max(0, random.below(6) - 3)
  const dueDay = Math.min(4, releaseDay + random.below(5))
  const order = {
    ...random.pick(CUSTOMERS),
    order: `MO-${3101 + index}`,
    part,
    quantity: 'Large presses' in route ? 100 * (4 + random.below(8)) : 200 * (5 + random.below(8)),
    release: releaseDay * DAY,
    due: dueDay * DAY + 18 * HOUR,
  }
  return Object.entries(route).map(([centre, seconds], at) => ({
    ...order,
    step: 10 * (at + 1),
    centre,
    seconds,
    ...(at === 0 ? { resin, mould } : { wait: at === 1 ? COOLING_MINUTES : undefined }),
  }))
}).flat()

const { at, dueAt } = momentsOf(shop.calendar)
const workbook = await writeXlsx([
  page('Orders', steps, [
    ['Order', ({ order }) => text(order)],
    ['Customer', ({ customer }) => customer],
    ['Part', ({ part }) => part],
    ['Quantity', ({ quantity }) => quantity],
    ['Due', ({ due }) => dueAt(due)],
    ['Step', ({ step }) => step],
    ['Work centre', ({ centre }) => centre],
    ['Cycle time (s)', ({ seconds }) => seconds],
    ['Mould', ({ mould }) => text(mould)],
    ['Family', ({ resin }) => resin],
    ['Wait before (min)', ({ wait }) => wait],
    ['Release', ({ release }) => at(release)],
    ['Weight', ({ weight }) => weight],
  ]),
  ...shopPages(shop, [
    ['Work centre', ({ id }) => Object.entries(CENTRES).find(([, machines]) => machines.includes(id))![0]],
  ]),
])
await writeFile(new URL('../resources/examples/moulding-shop.xlsx', import.meta.url), workbook)
