import type { ChartConfiguration, ChartDataset } from 'chart.js'
import { GENETIC_METHODS } from '@shared/study/design'
import type { GroupRatios } from '@shared/study/ratios'
import type { Palette } from '../ui'

/** The bars hang from ATCH's 1.00, so the longer, the better. They differ by outline, tint and fill. */
export function ratioChart(groups: GroupRatios[], { series, textMuted }: Palette): ChartConfiguration<'bar'> {
  const bars = (
    label: string,
    data: (number | null)[],
    borderColor: string,
    backgroundColor: string,
  ): ChartDataset<'bar'> => ({
    label,
    data,
    borderColor,
    backgroundColor,
    base: 1,
    borderWidth: 1.5,
    borderSkipped: false,
    maxBarThickness: 26,
  })
  const [gaAtc, memetic] = GENETIC_METHODS.map((method) =>
    groups.map(({ ours }) => ours?.[method].meanOfRatios.mean ?? null),
  )
  return {
    type: 'bar',
    data: {
      labels: groups.map(({ label }) => label.split(', ')),
      datasets: [
        bars(
          'GA-ATC, paper',
          groups.map(({ paper }) => paper),
          textMuted,
          'transparent',
        ),
        bars('ga-atc', gaAtc, series[1], `${series[1]}55`),
        bars('memetic', memetic, series[0], series[0]),
      ],
    },
    options: {
      scales: {
        x: { grid: { display: false } },
        y: {
          beginAtZero: false,
          suggestedMin: 0.85,
          suggestedMax: 1,
          ticks: { format: { minimumFractionDigits: 2 } },
          title: { display: true, text: 'Mean ratio to ATCH' },
        },
      },
      plugins: { legend: { position: 'right', labels: { boxWidth: 14 } } },
    },
  }
}
