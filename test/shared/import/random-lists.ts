/** Random shops, written down as planners would. */
import type { Instance } from '@shared/model/instance'
import { Random } from '@shared/solvers/random'

const WORDS = [
  {
    id: 'Job',
    due: 'Due',
    weight: 'Weight',
    release: 'Release',
    machine: 'Machine',
    time: 'Processing time',
    setup: 'Setup time',
    step: 'Operation',
    tool: 'Mould',
    product: 'Product',
  },
  {
    id: 'Order no.',
    due: 'Wanted by',
    weight: 'Penalty',
    release: 'Earliest start',
    machine: 'Work center',
    time: 'Run time',
    setup: 'Set-up',
    step: 'Seq',
    tool: 'Fixture',
    product: 'Recipe',
  },
  {
    id: 'Auftrag',
    due: 'Termin',
    weight: 'Gewicht',
    release: 'Freigabe',
    machine: 'Arbeitsplatz',
    time: 'Dauer',
    setup: 'Rüstzeit',
    step: 'AVO',
    tool: 'Werkzeug',
    product: 'Artikel',
  },
  {
    id: 'OF',
    due: 'Délai',
    weight: 'Poids',
    release: 'Lancement',
    machine: 'Poste',
    time: 'Durée',
    setup: 'Réglage',
    step: 'Phase',
    tool: 'Moule',
    product: 'Produit',
  },
  {
    id: 'Tilaus',
    due: 'Eräpäivä',
    weight: 'Paino',
    release: 'Alkaen',
    machine: 'Kone',
    time: 'Kesto',
    setup: 'Asetus',
    step: 'Vaihe',
    tool: 'Muotti',
    product: 'Tuote',
  },
]
const MACHINES = [
  ['M1', 'M2', 'M3', 'M4'],
  ['B', 'C', 'D', 'G'],
  ['Cut & Bend', 'DMU 50/2', 'Press 3', 'Saw and Drill'],
  ['Saw', 'Lathe', 'Mill', 'Grinder'],
  ['Schmoll', 'Hitachi', 'Posalux', 'Lenz'],
]
const STAGES = [
  ['Wash', 'Dye', 'Dry', 'Pack'],
  ['Sägen', 'Drehen', 'Fräsen', 'Prüfen'],
  ['Saw', 'Lathe', 'Mill', 'Grinder'],
]
const NUMBERS = [
  'Price',
  'Plant',
  'Planned start',
  'Weight (kg)',
  'Machine cost',
  'Lead time',
  'Layers',
  'Zorgle',
  'Machine cadence',
  'Stock',
]
const TEXTS = ['Customer', 'Description', 'Colour', 'Bemerkung']

export function randomList(seed: number) {
  const random = new Random(seed)
  const between = (least, most) => least + Math.floor(random.fraction() * (most - least + 1))
  const chance = (share) => random.fraction() < share
  const pick = (items) => items[between(0, items.length - 1)]
  const shuffled = (items) =>
    items
      .map((item) => [random.fraction(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item)

  const words = pick(WORDS)
  const layout = pick(['wide', 'long', 'list', 'steps', 'stages', 'routing', 'routed steps'])
  const hasSteps = layout.includes('step') || layout === 'stages'
  const machines = pick(layout === 'stages' ? STAGES : MACHINES).slice(0, between(2, 4))
  const [hasWeights, hasReleases, hasTools, hasSetups, inHours] = [0.5, 0.4, 0.3, 0.4, 0.3].map(chance)
  const stepCount = layout === 'stages' ? machines.length : hasSteps ? between(2, 3) : 1

  const orders = Array.from({ length: between(4, 7) }, (_, at) => ({
    id: `W${100 + 3 * at}`,
    due: between(200, 2000),
    weight: hasWeights ? between(1, 9) : 1,
    release: hasReleases ? between(0, 150) : 0,
    tool: hasTools ? `T-${between(1, 2)}` : undefined,
    steps: Array.from({ length: stepCount }, (_, step) => {
      const common = 15 * between(1, 12)
      // The first order can run anywhere, so that every machine is named.
      const able =
        layout === 'stages'
          ? [machines[step]]
          : at === 0
            ? machines
            : shuffled(machines).slice(0, between(1, machines.length))
      const times = able.map((machine) => [machine, layout === 'list' ? common : 15 * between(1, 12)])
      return {
        name: layout === 'stages' ? machines[step] : String(10 * step + 10),
        setup: hasSetups && layout !== 'stages' ? between(2, 30) : 0,
        times,
      }
    }),
  }))

  const idOf = (order, step) => (hasSteps ? `${order.id}/${step.name}` : order.id)
  const instance: Instance = {
    machines: machines.map((id) => ({ id })),
    tools: [...new Set(orders.flatMap(({ tool }) => tool ?? []))].map((id) => ({ id })),
    jobs: orders.flatMap((order) =>
      order.steps.map((step, at) => ({
        id: idOf(order, step),
        release: order.release,
        ...(at === stepCount - 1 ? { due: order.due, weight: order.weight } : { weight: 1 }),
        times: machines.map((id) => step.times.find(([machine]) => machine === id)?.[1] + step.setup || null),
        order: hasSteps ? order.id : undefined,
        after: at > 0 ? [{ job: idOf(order, order.steps[at - 1]) }] : undefined,
        tools: order.tool && [order.tool],
      })),
    ),
  }

  const unit = inHours ? ' (h)' : pick(['', ' (min)'])
  const time = (minutes) => (inHours ? minutes / 60 : minutes)
  const distractors = [
    ...shuffled(NUMBERS).slice(0, between(0, 2)),
    ...shuffled(TEXTS).slice(0, between(0, 2)),
  ]
  const ownHeaders = shuffled(
    [
      words.due,
      hasWeights && words.weight,
      hasReleases && words.release,
      hasTools && words.tool,
      ...distractors,
    ].filter(Boolean),
  )
  const owns = orders.map((order) => {
    const known = {
      [words.due]: order.due,
      [words.weight]: order.weight,
      [words.release]: order.release,
      [words.tool]: order.tool,
    }
    const invented = (header) =>
      TEXTS.includes(header)
        ? pick(['Acme', 'Borg', 'Cyan'])
        : between(1, 9) * (header === 'Zorgle' ? 1000 : 37)
    return Object.fromEntries([
      [words.id, order.id],
      ...ownHeaders.map((header) => [header, known[header] ?? invented(header)]),
    ])
  })
  const workOf = ({ steps }) => {
    const setupOf = ({ setup }) => setup > 0 && { [`${words.setup} (min)`]: setup }
    const columnsOf = (times) =>
      Object.fromEntries(times.map(([machine, minutes]) => [machine + unit, time(minutes)]))
    if (layout === 'stages') return [columnsOf(steps.flatMap(({ times }) => times))]
    const [first] = steps
    if (layout === 'wide') return [{ ...setupOf(first), ...columnsOf(first.times) }]
    if (layout === 'list')
      return [
        {
          ...setupOf(first),
          [words.machine]: first.times.map(([machine]) => machine).join(', '),
          [words.time + unit]: time(first.times[0][1]),
        },
      ]
    return steps.flatMap((step) =>
      step.times.map(([machine, minutes]) => ({
        ...(hasSteps && { [words.step]: Number(step.name) }),
        [words.machine]: machine,
        ...setupOf(step),
        [words.time + unit]: time(minutes),
      })),
    )
  }
  const sheetOf = (records) => {
    const headers = Object.keys(records[0])
    const rows = (chance(0.5) ? shuffled(records) : records).map((record) =>
      headers.map((header) => record[header]),
    )
    return [...(chance(0.3) ? [['Week 19'], []] : []), headers, ...rows]
  }
  const sheets = layout.startsWith('rout')
    ? {
        Orders: sheetOf(owns.map((own, at) => ({ ...own, [words.product]: `P-${at}` }))),
        [pick(['Routings', 'Sheet2'])]: sheetOf(
          orders.flatMap((order, at) =>
            workOf(order).map((work) => ({ [words.product]: `P-${at}`, ...work })),
          ),
        ),
      }
    : {
        Orders: sheetOf(
          orders.flatMap((order, at) => workOf(order).map((work) => ({ ...owns[at], ...work }))),
        ),
      }
  return { instance, sheets, layout }
}
