// Times writing the workbook of a large plan, and notes the memory that it takes: npm run bench:workbook
// With `-- --window`, the built app also exports it, and the longest pause of its window is noted.
// `--pdf` then also waits for the PDF to be printed, which takes far longer than the rest.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { availableParallelism, cpus } from 'node:os'
import { planToWorkbook } from '../src/shared/export/workbook'
import { measurePlan } from '../src/shared/model/measures'
import type { Instance } from '../src/shared/model/instance'
import { resolveObjective } from '../src/shared/model/objective'
import { resultOf } from '../src/shared/model/result'
import { atchPlan } from '../src/shared/solvers/atch/atch'
import { createProject } from '../src/shared/project/project'
import { projectToJson } from '../src/shared/project/project-file'
import { hugeInstance } from './support/huge-instance'

const JOBS = 12_000
const MACHINES = 20
const TARGET_SECONDS = 4

const shop = hugeInstance(JOBS, MACHINES)
const instance: Instance = {
  ...shop,
  calendar: {
    start: '2027-03-22 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
  },
  jobs: shop.jobs.map((job, at) => ({
    ...job,
    family: `Family ${at % 12}`,
    extra: { Customer: `Customer ${at % 300}`, Part: `P-${100_000 + at}`, Quantity: 1 + (at % 500) },
  })),
}
const plan = atchPlan(instance).plan
const result = resultOf(instance, { method: 'atch', seed: 1 }, resolveObjective(instance, {}, false), {
  plan,
  measures: measurePlan(instance, plan),
  lowerBound: null,
  seconds: 0,
})

const peakMegabytes = (): number => Math.round(process.resourceUsage().maxRSS / 1024)
const [before, begin] = [peakMegabytes(), performance.now()]
const bytes = await planToWorkbook(instance, result)
const seconds = (performance.now() - begin) / 1000

console.log(`${availableParallelism()} × ${cpus()[0].model}, Node.js ${process.versions.node}`)
console.log(
  `${JOBS} jobs on ${MACHINES} machines, ${result.measures.lateJobs} of them late, with three own columns`,
)
console.log(
  `${seconds.toFixed(2)} s (target ${TARGET_SECONDS} s), a file of ${(bytes.length / 2 ** 20).toFixed(1)} MB`,
)
console.log(`The process's peak memory rose from ${before} MB to ${peakMegabytes()} MB`)

if (process.argv.includes('--window')) await exportInWindow()

async function exportInWindow(): Promise<void> {
  const { launchDesktop } = await import('../test/e2e/support/desktop')
  const { goTo } = await import('../test/e2e/support/steps')
  const visit = await launchDesktop()
  const { page } = visit
  try {
    // A project that has its plan, since solving so many jobs takes longer than all that is measured.
    const path = join(visit.folder, 'Large.loadmax')
    const project = createProject('Large', instance)
    const { data } = project.desk
    writeFileSync(path, projectToJson({ ...project, desk: { data, planned: { plan, data } } }))
    await visit.openFile(path, () => visit.menu('open'))
    await page.getByText('Large', { exact: true }).first().waitFor()
    await goTo(page, 'Plan')
    // The recovery copy is written first, which is no part of an export.
    await page.waitForTimeout(3000)
    const pauses = await page.evaluateHandle(() => {
      const durations: number[] = []
      new PerformanceObserver((list) =>
        durations.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' })
      return durations
    })
    // Otherwise the dialog is cancelled for the PDF: by then the window has done its part, and another process prints.
    const exports = {
      workbook: () => visit.saveFile('plan.xlsx', () => visit.menu('export-workbook')),
      CSV: () => visit.saveFile('plan.csv', () => visit.menu('export-csv')),
      PDF: async () => {
        if (process.argv.includes('--pdf')) return visit.saveFile('plan.pdf', () => visit.menu('export-pdf'))
        const asked = visit.app.evaluate(
          ({ dialog }) =>
            new Promise<void>((resolve) => {
              dialog.showSaveDialog = async () => (resolve(), { canceled: true, filePath: '' })
            }),
        )
        await Promise.all([asked, visit.menu('export-pdf')])
      },
    }
    for (const [name, run] of Object.entries(exports)) {
      const began = performance.now()
      await run()
      const took = ((performance.now() - began) / 1000).toFixed(1)
      await page.waitForTimeout(200)
      const longest = await pauses.evaluate((durations) => Math.max(0, ...durations.splice(0)))
      console.log(`${name}: ${took} s; the window's longest pause was ${longest || 'under 50'} ms`)
    }
  } finally {
    await visit.close()
  }
}
