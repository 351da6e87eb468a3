/**
 * The longest pauses of the built desktop app's window at 12,000 jobs on 50 machines, while a run starts, goes on
 * and ends, and the recovery copy is written. Run `npm run build` first, and on Linux without a screen put
 * `xvfb-run -a` before the command. `--profile FILE` also writes a profile of the page.
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { instanceToJson } from '@shared/model/instance-json'
import { launchDesktop } from '../test/e2e/support/desktop'
import { button, goTo } from '../test/e2e/support/steps'
import { hugeInstance } from './support/huge-instance'

const { profile } = parseArgs({ options: { profile: { type: 'string' } } }).values
const { page, folder, openFile, menu, close } = await launchDesktop()

/** The longest task on the page's thread, from the beginning of `act` until some seconds after it. */
async function report(stage: string, seconds: number, act: () => Promise<unknown>): Promise<void> {
  await page.evaluate('window.pauses = []')
  await act()
  await page.waitForTimeout(1000 * seconds)
  const longest = await page.evaluate<number>('Math.max(0, ...window.pauses)')
  console.log(`${stage}: ${longest > 0 ? `${Math.round(longest)} ms` : 'under 50 ms'}`)
}

try {
  const path = join(folder, 'huge.json')
  writeFileSync(path, instanceToJson(hugeInstance(12_000, 50)))
  await openFile(path, () => menu('open'))
  await page.getByRole('grid').waitFor()
  await goTo(page, 'Solve')
  await page.getByLabel('Time limit').fill('600')
  await page.getByLabel('Prove how good the plan is').uncheck()
  await page.waitForTimeout(1000)
  await page.evaluate(`new PerformanceObserver((list) => window.pauses.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: 'longtask' })`)

  const profiler = profile ? await page.context().newCDPSession(page) : null
  await profiler?.send('Profiler.enable')
  await profiler?.send('Profiler.start')
  await report('A run starts, with the first recovery copy', 0.5, () => button(page, 'Solve').click())
  await report('Its first plans arrive', 3, () => page.locator('.gantt canvas').waitFor())
  await report('It is stopped', 1.5, async () => {
    await menu('stop')
    await page.getByText('Stopped (run 1)').waitFor()
  })
  if (profile) writeFileSync(profile, JSON.stringify((await profiler!.send('Profiler.stop')).profile))
} finally {
  await close()
}
