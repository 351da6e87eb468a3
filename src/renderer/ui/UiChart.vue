<script setup lang="ts">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartConfiguration,
} from 'chart.js'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { palette } from './theme'

/** Fills its box. A new `config` updates the chart in place; series take their colours from `palette`. */
const { config } = defineProps<{
  label: string
  config: ChartConfiguration<'line'> | ChartConfiguration<'bar'>
}>()

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
)

const canvas = useTemplateRef('canvas')
let chart: Chart | undefined

function create(): void {
  const { font, textMuted, border } = palette.value
  Object.assign(Chart.defaults, {
    animation: false,
    maintainAspectRatio: false,
    locale: 'en',
    color: textMuted,
    borderColor: border,
  })
  Chart.defaults.font.family = font
  chart?.destroy()
  chart = new Chart(canvas.value!, { ...config } as ChartConfiguration)
}

function update(): void {
  if (!chart) return
  const { data, options = {} } = config as ChartConfiguration
  // Chart.js knows a dataset by its identity: keeping it keeps a series hidden from the legend.
  const shown = new Map(chart.data.datasets.map((dataset) => [dataset.label, dataset]))
  const datasets = data.datasets.map((dataset) => {
    const known = shown.get(dataset.label)
    shown.delete(dataset.label)
    return Object.assign(known ?? {}, dataset)
  })
  chart.data = { ...data, datasets }
  chart.options = options
  chart.update()
}

onMounted(create)
watch([palette, () => config.type], create, { flush: 'post' })
watch(() => config, update, { flush: 'post' })
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="chart">
    <div class="box"><canvas ref="canvas" role="img" :aria-label="label" /></div>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1 1 auto;
  min-width: 0;
  min-height: 160px;
}
.box {
  position: absolute;
  inset: 0;
}
</style>
