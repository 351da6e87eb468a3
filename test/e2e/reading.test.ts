import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { parseProject } from '@shared/project/project-file'
import { chart, figure, findJob, openPlan } from './plan-desk'
import { launchDesktop } from './support/desktop'
import { button, goTo, ROUTED_EXAMPLE } from './support/steps'

const EXAMPLES = 'resources/examples'

/** The texts that are cut off in the figures, or anywhere in the tables in sight. */
const clipped = (page: Page) =>
  page.evaluate(async () => {
    const texts = new Set<string>()
    const look = (selector: string) => {
      for (const element of document.querySelectorAll<HTMLElement>(selector))
        if (element.scrollWidth > element.clientWidth) texts.add(element.innerText)
    }
    look('dl dd')
    for (const grid of document.querySelectorAll('[role=grid]')) {
      for (let top = 0; top < grid.scrollHeight; top += grid.clientHeight + 280) {
        for (let left = 0; left < grid.scrollWidth; left += grid.clientWidth) {
          grid.scrollTo(left, top)
          await new Promise(requestAnimationFrame)
          look('[role=gridcell], [role=grid] .truncate')
        }
      }
      grid.scrollTo(0, 0)
    }
    return [...texts]
  })

const cells = (page: Page, id: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('gridcell').first().filter({ hasText: id }) })
    .getByRole('gridcell')
    .allInnerTexts()
const head = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true })

it.each(readdirSync(EXAMPLES))('cuts off no id and no time in %s', async (name) => {
  const visit = await launchDesktop()
  const { page } = visit
  onTestFinished(visit.close)
  await openPlan(visit, join(EXAMPLES, name))
  const fonts = await page.evaluate(() =>
    [...document.fonts].map(({ family, status }) => `${family} ${status}`),
  )
  expect(fonts).toContain('Inter Variable loaded')

  for (const view of ['Plan', 'Jobs']) {
    await goTo(page, view)
    await page.getByRole('gridcell').first().waitFor()
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click()
      await page.getByRole('gridcell').first().waitFor()
      expect(await clipped(page), `${view}, ${await tab.innerText()}`).toEqual([])
    }
  }
  expect(visit.errors).toEqual([])
})

/** The saw works the early shift alone, so that A/10 pauses until Tuesday and A is late. */
const ROUTED_SHOP = {
  format: 'loadmax-instance',
  version: 2,
  calendar: {
    start: '2027-01-11 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
    machineShifts: [
      { machine: 'Saw', shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })) },
    ],
  },
  machines: [{ id: 'Saw' }, { id: 'Press' }],
  tools: [{ id: 'Mould 7' }, { id: 'Mould 8' }],
  changeovers: [{ from: 'POM', to: 'ABS', minutes: 30 }],
  jobs: [
    { id: 'A/10', order: 'A', times: [540, null], extra: { Customer: 'Kern', Quantity: 1200 } },
    {
      id: 'A/20',
      order: 'A',
      times: [null, 60],
      after: [{ job: 'A/10' }],
      tools: ['Mould 7'],
      due: 960,
      stated: { due: 1080 },
      extra: { Customer: 'Kern', Quantity: 1200 },
    },
  ],
}

async function openRoutedShop() {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const path = join(visit.folder, 'shop.json')
  writeFileSync(path, JSON.stringify(ROUTED_SHOP))
  await openPlan(visit, path)
  return visit
}

it("shows orders, pauses, load and the planner's own columns, and keeps the choices", async () => {
  const visit = await openRoutedShop()
  const { page } = visit
  expect(await figure(page, 'Late orders')).toBe('1 of 1')
  expect(await figure(page, 'Finish')).toBe('Tue 12 Jan 08:00')
  expect((await cells(page, 'A/20')).slice(4, 8)).toEqual(['Mon 11 Jan', '2 h', 'Kern', '1200'])

  const bar = await findJob(page, 'A/10')
  await page.mouse.move(bar.x, bar.y)
  const tooltip = () => page.locator('.gantt-tooltip').innerText()
  await expect
    .poll(tooltip)
    .toMatch(/Order A is 2 h late\s+Due Mon 11 Jan\s+Pauses for 8 h\s+Customer\s+Kern/)

  await page.getByLabel('Lanes').selectOption('order')
  await page.getByRole('application', { name: 'The plan by order' }).press('ArrowRight')
  await page.getByRole('heading', { name: 'A/20', exact: true }).waitFor()
  await page.getByLabel('Lanes').selectOption('machine')

  await page.getByRole('tab', { name: 'Load by day' }).click()
  expect(await cells(page, 'Saw')).toEqual(['Saw', '8 of 8 h', '1 of 8 h'])
  await page.getByLabel('Load', { exact: true }).selectOption('due')
  await page.getByRole('gridcell', { name: '9 of 8 h Over capacity' }).waitFor()
  await page.getByRole('tab', { name: 'Jobs' }).click()

  await button(page, 'Bars').click()
  await page.getByLabel('Colour by').selectOption({ label: 'Customer' })
  await button(page, 'Columns').click()
  for (const name of ['Machine', 'Quantity']) await page.getByRole('checkbox', { name }).uncheck()
  await page.keyboard.press('Escape')
  const { x, y, width } = (await head(page, 'Start').boundingBox())!
  await page.mouse.move(x + width - 3, y + 10)
  await page.mouse.down()
  await page.mouse.move(x + 77, y + 10)
  await page.mouse.up()
  expect(await clipped(page)).toContain('Mon 11 Jan 06:00')

  const saved = await visit.saveFile('week.loadmax', () => visit.menu('save'))
  await button(page, 'Columns').click()
  await button(page, 'Reset columns and widths').click()
  await head(page, 'Machine').waitFor()
  await visit.saveFile('other.loadmax', () => visit.menu('save-as'))
  await visit.openFile(saved, () => visit.menu('open'))
  await page.keyboard.press('Escape')
  await head(page, 'Machine').waitFor({ state: 'detached' })
  await goTo(page, 'Plan')
  await chart(page).waitFor()
  await page.getByRole('list', { name: 'Legend' }).getByText('Kern').waitFor()
  expect((await head(page, 'Start').boundingBox())!.width).toBe(80)
  expect(await page.getByRole('columnheader').allInnerTexts()).toEqual([
    'Job',
    'Start',
    'End',
    'Due',
    'Late by',
    'Customer',
    'Tools',
  ])
  expect(visit.errors).toEqual([])
})

it("keeps the planner's columns in sight, and says why a button cannot act", async () => {
  const visit = await launchDesktop()
  const { page } = visit
  onTestFinished(visit.close)
  await openPlan(visit, ROUTED_EXAMPLE)
  const table = (await page.getByRole('grid').boundingBox())!
  for (const name of ['Late by', 'Customer', 'Part', 'Quantity']) {
    const { x, width } = (await head(page, name).boundingBox())!
    expect(x + width, name).toBeLessThan(table.x + table.width)
  }
  await button(page, /is the bottleneck|are short|too tight/).click()
  await page.getByRole('region', { name: 'Bottleneck' }).waitFor()

  await goTo(page, 'Jobs')
  await button(page, 'Add job').press('Tab')
  const reason = await button(page, 'Edit').getAttribute('title')
  await page.getByText(reason!).waitFor()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  expect(await page.locator(':focus').innerText()).toBe('Remove')
  expect(await page.getByRole('dialog').count()).toBe(0)
  expect(visit.errors).toEqual([])
})

it('gives an added job its changeover by the column that changeovers go by', async () => {
  const visit = await launchDesktop()
  const { page } = visit
  onTestFinished(visit.close)
  const path = join(visit.folder, 'shop.json')
  const jobs = [{ id: 'A', family: 'POM', times: [5, null], extra: { Material: 'POM' } }]
  writeFileSync(path, JSON.stringify({ ...ROUTED_SHOP, jobs }))
  await visit.openFile(path, () => visit.menu('open'))
  await button(page, 'Add job').click()
  await page.getByRole('dialog').getByLabel('Saw', { exact: true }).fill('10')
  await page.getByRole('dialog').getByLabel('Material').fill('abs')
  await button(page, 'Apply').click()
  const saved = await visit.saveFile('week.loadmax', () => visit.menu('save'))
  const { instance } = parseProject(readFileSync(saved, 'utf8')).desk.data
  expect(instance.jobs[1]).toMatchObject({ family: 'ABS', extra: { Material: 'ABS' } })
})

it('takes a step with its tool, family and dates as a German planner types them', async () => {
  for (const name of ['LANG', 'LANGUAGE', 'LC_ALL']) vi.stubEnv(name, 'de_DE.UTF-8')
  onTestFinished(() => void vi.unstubAllEnvs())
  const { page, errors } = await openRoutedShop()
  await goTo(page, 'Jobs')
  expect(await page.getByLabel('Plan start').inputValue()).toBe('11.01.2027 06:00')
  expect(await page.getByLabel('Period length').count()).toBe(0)

  await button(page, 'Add job').click()
  const dialog = page.getByRole('dialog', { name: 'Add a job' })
  const field = (label: string) => dialog.getByLabel(label, { exact: true })
  const typed = {
    Job: 'A/30',
    Release: '12.01.2027 10:00',
    Customer: 'Orbis',
    Press: '12,5',
    Order: 'A',
    After: 'a/20',
  }
  for (const [label, text] of Object.entries(typed)) await field(label).fill(text)
  await field('After').blur()
  await field('Wait (min)').fill('30')
  await field('Tool').selectOption('Mould 8')
  await dialog.getByRole('button', { name: 'Pick from a calendar' }).nth(1).click()
  await page.getByRole('button', { name: /Wednesday.* 13 January/ }).click()
  await expect.poll(() => field('Due').inputValue()).toBe('13.01.2027')

  await field('Family').fill('pom')
  await field('Family').blur()
  await expect.poll(() => field('Family').inputValue()).toBe('POM')
  await field('Family').fill('PON')
  await page.keyboard.press('Enter')
  await dialog.getByText('No changeover names “PON”.').waitFor()
  await button(page, 'Use POM').click()
  await button(page, 'Apply').click()
  await expect
    .poll(() => cells(page, 'A/30'))
    .toEqual([
      'A/30',
      'Orbis',
      '',
      'POM',
      'A/20 + 30 min',
      'Mould 8',
      '1',
      'Tue 12 Jan 10:00',
      'Wed 13 Jan',
      '–',
      '12,5',
    ])

  await button(page, 'Add an AGV…').click()
  await page.getByLabel('Period length').fill('60')
  await page.getByRole('tab', { name: 'Machines' }).click()
  await page.getByRole('gridcell', { name: 'Saw' }).dblclick()
  await page.getByLabel('The AGV brings its jobs').uncheck()
  await button(page, 'Apply').click()
  await expect.poll(() => cells(page, 'Saw')).toContain('No')
  expect(errors).toEqual([])
})
