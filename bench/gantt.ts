/**
 * Frame times of the plan view in the built desktop app. Run `npm run build` first, and on Linux
 * without a screen put `xvfb-run -a` before the command. `--jobs 1200` runs one size alone.
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import type { Page } from 'playwright-core'
import { Random } from '@shared/solvers/random'
import { findJob, openPlan } from '../test/e2e/plan-desk'
import { launchDesktop } from '../test/e2e/support/desktop'

const SIZES = [
  { jobs: 1200, machines: 20 },
  { jobs: 12_000, machines: 50 },
]
const FRAMES = 90

type Gesture = 'zoom' | 'pan' | 'drag' | 'scroll the job table'

/** A dated shop with changeovers, in which about half of the jobs are late. */
function instanceJson(jobs: number, machines: number): string {
  const random = new Random(1)
  const families = ['FR4', 'Flex', 'HDI']
  const span = (jobs * 50) / machines
  return JSON.stringify({
    format: 'loadmax-instance',
    version: 1,
    periodLength: 240,
    loadMax: 5 * machines,
    calendar: {
      start: '2027-03-01 06:00',
      shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
    },
    machines: Array.from({ length: machines }, (_, index) => ({ id: `M${index + 1}` })),
    changeovers: families.flatMap((from) =>
      families.map((to) => ({ from, to, minutes: from === to ? 0 : 10 })),
    ),
    jobs: Array.from({ length: jobs }, (_, index) => {
      const release = random.below(0.7 * span)
      const times = Array.from({ length: machines }, () => 40 + random.below(60))
      return {
        id: `J${index + 1}`,
        weight: 1 + random.below(9),
        release,
        due: release + random.below(600),
        family: random.pick(families),
        times,
      }
    }),
  })
}

/** Gives one step of a gesture in each frame, and returns the milliseconds between the frames. */
function frameTimes(page: Page, gesture: Gesture, grip = { x: 0, y: 0 }): Promise<number[]> {
  return page.evaluate(
    async ({ gesture, grip, frames }) => {
      const canvas = document.querySelector('.gantt canvas')!
      const { left, width } = canvas.getBoundingClientRect()
      const times: number[] = []
      let last = performance.now()
      for (let frame = 0; frame < frames; frame++) {
        const wave = Math.sin((2 * Math.PI * frame) / frames)
        if (gesture === 'zoom') {
          const deltaY = frame < frames / 2 ? -12 : 12
          canvas.dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY, clientX: left + width / 2 }))
        } else if (gesture === 'drag') {
          canvas.dispatchEvent(
            new PointerEvent('pointermove', { clientX: left + width * (0.5 + wave / 3), clientY: grip.y }),
          )
        } else if (gesture === 'pan') canvas.closest('[role=application]')!.scrollBy(30 * wave, 8 * wave)
        else document.querySelector('[role=grid]')!.scrollBy(0, 96)
        await new Promise(requestAnimationFrame)
        times.push(performance.now() - last)
        last = performance.now()
      }
      return times.slice(1)
    },
    { gesture, grip, frames: FRAMES },
  )
}

async function measure(jobs: number, machines: number): Promise<void> {
  const visit = await launchDesktop()
  const { page } = visit
  const report = async (gesture: Gesture, grip?: { x: number; y: number }): Promise<void> => {
    const times = (await frameTimes(page, gesture, grip)).sort((a, b) => a - b)
    const cells = [0.5, 0.95, 1].map((share) => times[Math.floor(share * (times.length - 1))].toFixed(1))
    console.log(`| ${jobs.toLocaleString('en')} on ${machines} | ${gesture} | ${cells.join(' | ')} |`)
  }
  try {
    const path = join(visit.folder, 'shop.json')
    writeFileSync(path, instanceJson(jobs, machines))
    await openPlan(visit, path)
    await report('zoom')
    await report('scroll the job table')

    const grip = await findJob(page, 'J1')
    await page.mouse.move(grip.x, grip.y)
    await page.mouse.down()
    await report('drag', grip)
    await page.locator('.gantt-tooltip', { hasText: 'Cost' }).waitFor()
    await page.mouse.up()

    await page.getByRole('button', { name: 'Zoom in' }).click({ clickCount: 2 })
    await report('pan')
  } finally {
    await visit.close()
  }
}

const { values } = parseArgs({ options: { jobs: { type: 'string' } } })
console.log(
  '| jobs and machines | gesture | median ms | 95th percentile | worst |\n| --- | --- | --- | --- | --- |',
)
for (const { jobs, machines } of SIZES)
  if (!values.jobs || Number(values.jobs) === jobs) await measure(jobs, machines)
