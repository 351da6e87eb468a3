import type { ChartConfiguration, Point } from 'chart.js'
import { valueOf } from '@shared/model/measures'
import { DELAY, type TradeOff } from '@shared/what-if/trade-off'
import type { Answer } from '@shared/what-if/what-if'
import { axisOf } from '../solve/cost-axis'
import { quantityOf } from '../solve/quantity'
import type { Palette } from '../ui'

interface Shown {
  points: Answer[]
  picked: Answer | null
  /** The plan from before the question. */
  before: Answer | null
}

/** Delay against the other measure. A click picks the nearest point. */
export function curveChart(
  { instance, against }: TradeOff,
  { points, picked, before }: Shown,
  { series: [blue], textMuted }: Palette,
  onPick: (point: Answer) => void,
): ChartConfiguration<'line'> {
  const [x, y] = [against, DELAY].map((name) => quantityOf(name, instance))
  const placeOf = ({ measures }: Answer): Point => ({
    x: valueOf(against, measures),
    y: valueOf(DELAY, measures),
  })
  const radii = points.map((point) => (point === picked ? 9 : 5))
  return {
    type: 'line',
    data: {
      datasets: [
        {
          label: 'Plans',
          data: points.map(placeOf),
          borderColor: blue,
          backgroundColor: blue,
          borderWidth: 1.5,
          pointRadius: radii,
          pointHoverRadius: 9,
          clip: false,
        },
        {
          label: 'Before',
          data: before ? [placeOf(before)] : [],
          borderColor: textMuted,
          borderWidth: 2,
          pointStyle: 'crossRot',
          pointRadius: 7,
          pointHoverRadius: 7,
          clip: false,
        },
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      onClick(_, nearest) {
        const hit = nearest.find(({ datasetIndex }) => datasetIndex === 0)
        if (hit) onPick(points[hit.index])
      },
      scales: { x: { ...axisOf(x), grace: '5%' }, y: { ...axisOf(y), grace: '5%' } },
      plugins: {
        legend: { display: !!before, position: 'right', onClick: () => {}, labels: { usePointStyle: true } },
        tooltip: {
          displayColors: false,
          callbacks: {
            title: ([{ datasetIndex, dataIndex }]) =>
              datasetIndex === 0 ? `Plan ${dataIndex + 1}` : 'Before',
            label: ({ parsed }) => [
              `${y.label}: ${y.format(parsed.y ?? 0)}`,
              `${x.label}: ${x.format(parsed.x ?? 0)}`,
            ],
          },
        },
      },
    },
  }
}
