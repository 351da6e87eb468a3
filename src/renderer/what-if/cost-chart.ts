import type { ChartConfiguration } from 'chart.js'
import { formatNumber } from '@shared/model/format'
import { MEASURES, valueOf } from '@shared/model/measures'
import { describeChange, type Change } from '@shared/what-if/variants'
import type { Variant, WhatIf } from '@shared/what-if/what-if'
import { axisOf } from '../solve/cost-axis'
import { quantityOf } from '../solve/quantity'
import type { Palette } from '../ui'

const AXIS_TITLES: Partial<Record<Change['kind'], string>> = {
  overtime: 'Overtime on',
  loadMax: 'AGV capacity (jobs)',
  periodLength: 'Period length (min)',
}

/** A bar for each variant. The shop as it is stands out by its label as well as its colour. */
export function costChart(
  { instance, changes, objective: [first] }: WhatIf,
  variants: Variant[],
  { series, borderStrong }: Palette,
): ChartConfiguration<'bar'> {
  const kind = changes.find((change) => change.kind !== 'none')?.kind ?? 'none'
  const present = kind === 'loadMax' || kind === 'periodLength' ? instance[kind] : undefined
  const quantity = quantityOf(first, instance, variants.find(({ answer }) => answer)?.answer)
  const labelOf = ({ change, problems }: Variant): string[] => {
    if (change.kind === 'none' && present !== undefined) return [formatNumber(present), 'no change']
    if (change.kind === 'overtime') return [change.hours.machines?.[0] ?? 'All machines']
    const name = 'value' in change ? formatNumber(change.value) : describeChange(change)
    return problems ? [name, 'no plan'] : [name]
  }
  return {
    type: 'bar',
    data: {
      labels: variants.map(labelOf),
      datasets: [
        {
          label: quantity.label,
          data: variants.map(({ answer }) => (answer ? valueOf(first, answer.measures) : null)),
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
        y: { ...axisOf(quantity), beginAtZero: MEASURES[first].unit !== 'moment' },
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) => describeChange(variants[dataIndex].change),
            label: ({ parsed }) => `${quantity.label}: ${quantity.format(parsed.y ?? 0)}`,
          },
        },
      },
    },
  }
}
