import type { Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { launchDesktop } from './support/desktop'
import { acceptPreview, button, goTo, SMALL_SHOP } from './support/steps'

const row = (page: Page, index: number) =>
  page.getByRole('row').nth(index).getByRole('gridcell').allInnerTexts()
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click()

async function apply(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) {
    await page.getByRole('dialog').getByRole('textbox', { name: label }).fill(text)
  }
  await page.keyboard.press('Enter')
}

it('edits jobs and rules, and refuses a contradiction with its jobs named', async () => {
  const { page, openFile, menu, errors, close } = await launchDesktop()
  onTestFinished(close)
  await openFile(SMALL_SHOP, () => menu('open'))

  await page.getByLabel('Plan start').fill('2027-03-26 06:00')
  await button(page, 'Add job').click()
  await apply(page, { Job: '007', Due: '2027-03-27', Drill: '12,5' })
  await expect.poll(() => row(page, 3)).toEqual(['007', '1', 'Sat 27 Mar', '12.5'])

  await page.getByRole('grid').focus()
  for (const key of ['Home', 'Enter']) await page.keyboard.press(key)
  await page.getByLabel('Pinned machine').selectOption('Drill')
  await apply(page, { 'Pinned start': '2027-03-26 06:10' })
  await expect.poll(() => page.locator('[role=grid]:focus').count()).toBe(1)

  await goTo(page, 'Rules')
  await button(page, 'Add shift').click()
  await apply(page, { From: '22:00', To: '7:00' })
  await expect.poll(() => page.getByText('22:00–07:00').count()).toBe(5)

  await tab(page, 'Downtime')
  await button(page, 'Add downtime').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click()
  await page.getByRole('alert').getByText('Job A is pinned so that it overlaps downtime').waitFor()
  await apply(page, { From: '2027-03-26 23:00', To: '2027-03-27 01:00' })
  await expect.poll(() => row(page, 1)).toEqual(['Drill', 'Fri 26 Mar 23:00', 'Sat 27 Mar 01:00', '2 h'])
  await menu('undo')
  await page.getByText('No downtime').waitFor()

  await goTo(page, 'Jobs')
  await page.getByLabel('Period length').fill('0')
  await page.keyboard.press('Enter')
  await page.getByRole('alert').getByText('must be above 0').waitFor()
  expect(await page.getByLabel('Period length').inputValue()).toBe('60')
  expect(errors).toEqual([])
})

it('opens a dropped file and pasted cells, and finds a job among thousands', async () => {
  const { page, errors, close } = await launchDesktop()
  onTestFinished(close)
  const lines = Array.from({ length: 3000 }, (_, index) => `J${index + 1},${index},30,40`)
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([text], 'jobs.csv'))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    ['Job,Due,M1,M2', ...lines].join('\n'),
  )
  await acceptPreview(page)

  await page.getByRole('grid').press('End')
  await goTo(page, 'Rules')
  await goTo(page, 'Jobs')
  await page.getByRole('row', { selected: true }).getByText('J3000').waitFor()
  expect(await page.getByRole('row').count()).toBeLessThan(50)
  await page.getByLabel('Search jobs').fill('j299')
  await page.getByText('11 of 3,000 jobs').waitFor()
  for (let clicks = 0; clicks < 2; clicks++) await button(page, 'Due (min)').click()
  expect((await row(page, 1))[0]).toBe('J2999')

  await page.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'Job\tDue\tM1\tM2\nPasted\t10\t30\t40\n')
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  })
  await acceptPreview(page)
  await expect.poll(async () => (await row(page, 1))[0]).toBe('Pasted')
  expect(errors).toEqual([])
})
