import type { ChartConfiguration, ChartDataset, Point, PointStyle } from 'chart.js'
import { formatNumber } from '@shared/model/format'
import { costOf } from '@shared/model/result'
import type { KeptRun } from '@shared/project/project'
import type { Palette } from '../ui'

const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3], [4, 4], [14, 4], [6, 3, 2, 3, 2, 3]]
const MARKERS: PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot', 'crossRot']

export function runName({ id, result }: KeptRun): string {
  return `Run ${id}, ${result.method}`
}

/** Each run's best cost over time. A run keeps its colour, dashes and end marker whichever others are shown. */
export function convergenceChart(runs: KeptRun[], { series }: Palette): ChartConfiguration<'line'> {
  const datasets = runs.map((run): ChartDataset<'line'> => {
    const cycle = <T>(choices: T[]): T => choices[(run.id - 1) % choices.length]
    const data = curveOf(run)
    return {
      label: runName(run),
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
        x: { type: 'linear', min: 0, title: { display: true, text: 'Seconds' } },
        y: { grace: '5%', title: { display: true, text: 'Best cost' } },
      },
      plugins: {
        legend: { position: 'right', onClick: () => {}, labels: { usePointStyle: true } },
        tooltip: { callbacks: { title: ([{ parsed }]) => `After ${formatNumber(parsed.x ?? 0)} s` } },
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
