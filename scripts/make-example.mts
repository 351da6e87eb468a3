// Writes the bundled example, a generated week of a PWB drilling shop: npx tsx scripts/make-example.mts
import { writeFile } from 'node:fs/promises'
import { instanceToWorkbook } from '../src/shared/import/write/instance-workbook'
import type { Job } from '../src/shared/model/instance'
import { Random } from '../src/shared/solvers/random'

const HOUR = 60
const PERIOD = 4 * HOUR

/** Minutes for 1,000 holes in one stack of panels, by machine and material; null where it cannot drill it. */
const MACHINES = [
  { id: 'Drill 1', spindles: 6, pace: { 'FR-4': 4, 'High-Tg': 5.5, Flex: null, PTFE: null } },
  { id: 'Drill 2', spindles: 6, pace: { 'FR-4': 4.5, 'High-Tg': 5, Flex: null, PTFE: 9 } },
  { id: 'Drill 3', spindles: 4, pace: { 'FR-4': 4, 'High-Tg': 4.5, Flex: 7, PTFE: 5.5 } },
  { id: 'Drill 4', spindles: 2, pace: { 'FR-4': 3.5, 'High-Tg': 4, Flex: 3.5, PTFE: 4 } },
  { id: 'Drill 5', spindles: 2, pace: { 'FR-4': 4.5, 'High-Tg': null, Flex: 3, PTFE: 5 } },
]
const MATERIALS = ['FR-4', 'FR-4', 'FR-4', 'High-Tg', 'High-Tg', 'Flex', 'PTFE'] as const
const MARKETS = [
  { market: 'Consumer', weight: 1 },
  { market: 'Industrial', weight: 1 },
  { market: 'Telecom', weight: 2 },
  { market: 'Automotive', weight: 3 },
  { market: 'Medical', weight: 5 },
]
const PANELS_PER_STACK = 3
const LOADING_MINUTES = 12

const random = new Random(12)

function order(index: number): Job {
  const family = random.pick(MATERIALS)
  const { market, weight } = random.pick(MARKETS)
  const panels = 6 * (1 + random.below(family === 'FR-4' ? 6 : 3))
  const holes = 100 * (50 + random.below(130))
  const release = PERIOD * Math.max(0, random.below(10) - 2)
  const times = MACHINES.map(({ spindles, pace }) => {
    const rounds = Math.ceil(panels / (spindles * PANELS_PER_STACK))
    return pace[family] && Math.round(rounds * (LOADING_MINUTES + (pace[family] * holes) / 1000))
  })
  return {
    id: `WO-${24_101 + index}`,
    weight,
    release,
    due: release + HOUR * (4 + random.below(17)),
    family,
    times,
    extra: {
      Market: market,
      Layers: 2 * (1 + random.below(6)),
      Panels: panels,
      'Holes per panel': holes,
    },
  }
}

const workbook = await instanceToWorkbook({
  name: 'PWB drilling, week 12',
  periodLength: PERIOD,
  loadMax: 12,
  calendar: {
    start: '2027-03-22 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
  },
  machines: MACHINES.map(({ id }) => (id === 'Drill 2' ? { id, availableAt: HOUR } : { id })),
  jobs: Array.from({ length: 120 }, (_, index) => order(index)),
})
await writeFile(new URL('../resources/examples/pwb-drilling.xlsx', import.meta.url), workbook)
