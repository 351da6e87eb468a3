import type { ChartConfiguration, ChartDataset, Point, PointStyle } from 'chart.js'
import { formatNumber } from '@shared/model/format'
import { costOf } from '@shared/model/result'
import { runName, type KeptRun } from '@shared/project/project'
import { axisOf } from '../solve/cost-axis'
import type { Quantity } from '../solve/quantity'
import type { Palette } from '../ui'

const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3], [4, 4], [14, 4], [6, 3, 2, 3, 2, 3]]
const MARKERS: PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot', 'crossRot']

export function curveName(run: KeptRun): string {
  return `${runName(run)}, ${run.result.method}`
}

/** Each run's first measure over time. A run keeps its colour, dashes and end marker whichever others are shown. */
export function convergenceChart(
  runs: KeptRun[],
  quantity: Quantity,
  { series }: Palette,
): ChartConfiguration<'line'> {
  const datasets = runs.map((run): ChartDataset<'line'> => {
    const cycle = <T>(choices: T[]): T => choices[(run.id - 1) % choices.length]
    const data = curveOf(run)
    return {
      label: curveName(run),
      data,
      stepped: true,
      borderColor: cycle(series),
      backgroundColor: cycle(series),
      borderWidth: 2,
      borderDash: cycle(DASHES),
      pointStyle: cycle(MARKERS),
      pointRadius: data.map((_, index) => (index === data.length - 1 ? 6 : 0)),
      pointHitRadius: 8,
      clip: false,
    }
  })
  return {
    type: 'line',
    data: { datasets },
    options: {
      scales: {
        x: { type: 'linear', min: 0, ticks: { callback: (value) => `${formatNumber(Number(value))} s` } },
        y: {
          ...axisOf(quantity),
          grace: '5%',
          min: runs.some(({ result }) => costOf(result) === 0) ? 0 : undefined,
        },
      },
      plugins: {
        legend: { position: 'right', onClick: () => {}, labels: { usePointStyle: true } },
        tooltip: {
          callbacks: {
            title: ([{ parsed }]) => `After ${formatNumber(parsed.x ?? 0)} s`,
            label: ({ dataset, parsed }) => `${dataset.label}: ${quantity.format(parsed.y ?? 0)}`,
          },
        },
      },
    },
  }
}

/** GA-ATC's samples speak of single periods and not of a whole plan, so its curve is its result alone. */
function curveOf({ history, result }: KeptRun): Point[] {
  const samples = history.filter(({ period, seconds }) => period === undefined && seconds < result.seconds)
  return [
    ...samples.map(({ seconds, best }) => ({ x: seconds, y: best })),
    { x: result.seconds, y: costOf(result) },
  ]
}
