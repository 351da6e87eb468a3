// Launch time, memory over one long run and over many short ones, and leftover processes, in real Electron.
//   npm run build && npm run bench:endurance -- [--quick]      (without a display, under xvfb-run -a)
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { desktopArguments, electronPath, launchDesktop, type DesktopVisit } from '../test/e2e/support/desktop'
import { stillRunning } from '../test/e2e/support/processes'
import { acceptPreview, button, EXAMPLE, startSolving } from '../test/e2e/support/steps'
import { newFolder, removeFolder } from '../test/e2e/support/visit'

const { values } = parseArgs({ options: { quick: { type: 'boolean' } } })
const [LAUNCHES, LONG_RUN_SECONDS, SHORT_RUNS] = values.quick ? [3, 10, 5] : [5, 600, 100]
const SHORT_RUN_SECONDS = 0.5
const SAMPLES = 5

const seen = new Set<number>()

/** Resident megabytes by kind of process, and the page's heap after a collection. */
async function memory({ app, page }: DesktopVisit): Promise<Record<string, number>> {
  const session = await page.context().newCDPSession(page)
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize } = await session.send('Runtime.getHeapUsage')
  await session.detach()

  const processes = await app.evaluate(({ app }) => app.getAppMetrics())
  for (const { pid } of processes) seen.add(pid)
  const solvers = processes.filter(({ name }) => name === 'Loadmax solver')
  const megabytes = (some: typeof processes): number =>
    Math.round(some.reduce((sum, { memory }) => sum + memory.workingSetSize, 0) / 1024)
  return {
    main: megabytes(processes.filter(({ type }) => type === 'Browser')),
    window: megabytes(processes.filter(({ type }) => type === 'Tab')),
    "window's heap": Number((usedSize / 2 ** 20).toFixed(1)),
    solvers: megabytes(solvers),
    'solver processes': solvers.length,
  }
}

async function withExample(measure: (visit: DesktopVisit) => Promise<object>): Promise<void> {
  const visit = await launchDesktop({ args: [EXAMPLE] })
  try {
    await acceptPreview(visit.page)
    console.table(await measure(visit))
    const ended = once(visit.app.process(), 'exit')
    await visit.app.evaluate(({ app }) => void setTimeout(() => app.quit()))
    await button(visit.page, "Don't save").click({ noWaitAfter: true })
    await ended
  } finally {
    await visit.close()
  }
}

/** Until the page is mounted and has read its stores. Without Playwright, whose attaching takes time of its own. */
async function secondsToLaunch(): Promise<string> {
  const folder = newFolder()
  const log = join(folder, 'user-data/logs/loadmax.log')
  const began = performance.now()
  const app = spawn(electronPath(), desktopArguments(folder), { stdio: 'ignore' })
  while (!existsSync(log) || !readFileSync(log, 'utf8').includes('The window is ready.')) {
    if (app.exitCode !== null || app.signalCode !== null) throw new Error('Electron ended without a window.')
    await sleep(20)
  }
  const seconds = (performance.now() - began) / 1000
  app.kill()
  await once(app, 'exit')
  await removeFolder(folder)
  return seconds.toFixed(2)
}

const launches: string[] = []
while (launches.length < LAUNCHES) launches.push(await secondsToLaunch())
console.log(`Seconds from launch to a usable window, with new user data each time: ${launches.join(', ')}`)

console.log(`\nMB over one run of ${LONG_RUN_SECONDS} s`)
await withExample(async (visit) => {
  const rows: Record<string, object> = {}
  // Without a bound, which would end the run as soon as it proved the plan.
  await startSolving(visit.page, { seconds: LONG_RUN_SECONDS + 3600 })
  for (let sample = 1; sample <= SAMPLES; sample++) {
    await sleep((1000 * LONG_RUN_SECONDS) / SAMPLES)
    rows[`${(sample * LONG_RUN_SECONDS) / SAMPLES} s`] = await memory(visit)
  }
  await button(visit.page, 'Stop').click()
  await button(visit.page, 'Solve').waitFor()
  return rows
})

console.log(`\nMB over ${SHORT_RUNS} runs of ${SHORT_RUN_SECONDS} s with a bound, all kept in the project`)
await withExample(async (visit) => {
  const rows: Record<string, object> = {}
  for (let run = 1; run <= SHORT_RUNS; run++) {
    await startSolving(visit.page, { seconds: SHORT_RUN_SECONDS, bound: true })
    await button(visit.page, 'Solve').waitFor()
    const row = await memory(visit)
    if (run % (SHORT_RUNS / SAMPLES) === 0) rows[`run ${run}`] = row
  }
  return rows
})

await sleep(1000)
const left = stillRunning([...seen])
console.log(`\nProcesses left a second after closing: ${left.length} of ${seen.size} seen`)
process.exitCode = left.length === 0 ? 0 : 1
