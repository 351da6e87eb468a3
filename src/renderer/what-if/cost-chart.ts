import type { ChartConfiguration } from 'chart.js'
import { formatNumber } from '@shared/model/format'
import { describeChange, type Change } from '@shared/what-if/variants'
import type { Variant, WhatIf } from '@shared/what-if/what-if'
import type { Palette } from '../ui'

const AXIS_TITLES: Partial<Record<Change['kind'], string>> = {
  loadMax: 'AGV capacity (jobs)',
  periodLength: 'Period length (min)',
}

/** A bar for each variant. The shop as it is stands out by its label as well as its colour. */
export function costChart(
  { instance, changes }: WhatIf,
  variants: Variant[],
  { series, borderStrong }: Palette,
): ChartConfiguration<'bar'> {
  const kind = changes.find((change) => change.kind !== 'none')?.kind ?? 'none'
  const present = kind === 'loadMax' || kind === 'periodLength' ? instance[kind] : undefined
  const labelOf = ({ change, problems }: Variant): string[] => {
    if (change.kind === 'none' && present !== undefined) return [formatNumber(present), 'no change']
    const name = 'value' in change ? formatNumber(change.value) : describeChange(change)
    return problems ? [name, 'no plan'] : [name]
  }
  return {
    type: 'bar',
    data: {
      labels: variants.map(labelOf),
      datasets: [
        {
          label: 'Cost',
          data: variants.map(({ answer }) => answer?.cost ?? null),
          backgroundColor: variants.map(({ change }) => (change.kind === 'none' ? borderStrong : series[0])),
          borderRadius: 3,
          maxBarThickness: 56,
          minBarLength: 2,
        },
      ],
    },
    options: {
      scales: {
        x: { grid: { display: false }, title: { display: kind in AXIS_TITLES, text: AXIS_TITLES[kind] } },
        y: { beginAtZero: true, title: { display: true, text: 'Cost' } },
      },
      plugins: {
        legend: { display: false },
        tooltip: { callbacks: { title: ([{ dataIndex }]) => describeChange(variants[dataIndex].change) } },
      },
    },
  }
}
