import type { ChartConfiguration, ChartDataset, ChartOptions } from 'chart.js'
import { formatNumber, formatPercent } from '@shared/model/format'
import type { Sample } from '@shared/runs/run'
import type { Palette } from '../ui'
import { costAxis } from './cost-axis'
import type { Quantity } from './quantity'
import { formatSeconds } from './run-words'
import type { ShownRun } from './shown-run'

type Point = { x: number; y: number }
type Series = ChartDataset<'line', Point[]>

/** Each series has its own dashes, so that colour is never the only difference. */
function series(label: string, data: Point[], colour: string, style: Partial<Series> = {}): Series {
  const pointRadius = data.length === 1 ? 3 : 0
  return {
    label,
    data,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 1.5,
    pointRadius,
    ...style,
  }
}

function optionsWith(
  scales: ChartOptions<'line'>['scales'],
  titleOf: (x: number) => string,
  format = formatNumber,
): ChartOptions<'line'> {
  return {
    parsing: false,
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    scales,
    plugins: {
      legend: { align: 'end', labels: { boxHeight: 0, boxWidth: 24 } },
      tooltip: {
        callbacks: {
          title: ([{ parsed }]) => titleOf(parsed.x ?? 0),
          label: ({ dataset, parsed: { y } }) =>
            `${dataset.label}: ${(dataset.yAxisID ? formatPercent : format)(y ?? 0)}`,
        },
      },
    },
  }
}

/** The first measure over time, between ATCH's above and the lower bound below. */
export function convergenceChart(
  run: ShownRun,
  quantity: Quantity,
  palette: Palette,
): ChartConfiguration<'line'> {
  const { history, seconds, cost, lowerBound, atchCost } = run
  const [blue, orange, green, violet] = palette.series
  const pointsOf = (
    key: 'best' | 'mean' | 'diversity' | 'lowerBound',
    now: number | null = null,
  ): Point[] => [
    ...history.flatMap((sample) => (sample[key] === undefined ? [] : { x: sample.seconds, y: sample[key] })),
    ...(now === null ? [] : [{ x: seconds, y: now }]),
  ]
  const best = pointsOf('best', cost)
  // A bound of 0 says nothing, and has no place on a logarithmic scale.
  const bound = pointsOf('lowerBound', lowerBound).filter(({ y }) => y > 0)
  const diversity = pointsOf('diversity')
  const atch = atchCost === null ? [] : [0, seconds].map((x) => ({ x, y: atchCost }))
  const datasets = [
    series('Best', best, blue, { borderWidth: 2.5, stepped: true }),
    series('Mean', pointsOf('mean'), orange),
    series('Lower bound', bound, green, {
      borderWidth: 2,
      borderDash: [9, 4],
      stepped: true,
    }),
    series('ATCH', atch, palette.textMuted, { borderDash: [3, 6] }),
    series('Diversity', diversity, violet, { borderDash: [1, 3], yAxisID: 'diversity' }),
  ].filter(({ data }) => data.length > 0)

  const options = optionsWith(
    {
      x: {
        type: 'linear',
        min: 0,
        max: seconds,
        ticks: {
          includeBounds: false,
          maxRotation: 0,
          callback: (value) => `${formatNumber(Number(value))} s`,
        },
      },
      y: costAxis(quantity, Math.max(atchCost ?? 0, best[0]?.y ?? 0), cost ?? 0, lowerBound ?? 0),
      diversity: {
        display: diversity.length > 0,
        position: 'right',
        min: 0,
        max: 1,
        grid: { display: false },
        ticks: { maxTicksLimit: 3, callback: (share) => formatPercent(Number(share)) },
        title: { display: true, text: 'Diversity' },
      },
    },
    formatSeconds,
    quantity.format,
  )
  return { type: 'line', data: { datasets }, options }
}

/** GA-ATC breeds each period on its own, so its fitness starts anew with each. */
export function periodChart(samples: Sample[], palette: Palette): ChartConfiguration<'line'> {
  const isFirst = (sample: Sample, index: number): boolean => sample.period !== samples[index - 1]?.period
  const pointsOf = (key: 'best' | 'mean'): Point[] =>
    samples.flatMap((sample, index) => {
      const point = { x: sample.generation, y: sample[key] ?? NaN }
      return index > 0 && isFirst(sample, index) ? [{ ...point, y: NaN }, point] : point
    })
  const periodAt = (generation: number): string =>
    `Period ${samples.findLast((sample) => sample.generation <= generation)?.period}`
  const [blue, orange] = palette.series
  const datasets = [
    series('Best', pointsOf('best'), blue, { borderWidth: 2.5, pointRadius: 1 }),
    series('Mean', pointsOf('mean'), orange, { borderDash: [3, 2] }),
  ]
  const options = optionsWith(
    {
      x: {
        type: 'linear',
        bounds: 'data',
        afterBuildTicks: (axis) =>
          (axis.ticks = samples.filter(isFirst).map(({ generation }) => ({ value: generation }))),
        ticks: { align: 'start', maxRotation: 0, callback: (value) => periodAt(Number(value)) },
      },
      y: { ticks: { maxTicksLimit: 7 }, title: { display: true, text: "Period's fitness" } },
    },
    (generation) => `${periodAt(generation)}, generation ${formatNumber(generation)}`,
  )
  return { type: 'line', data: { datasets }, options }
}
