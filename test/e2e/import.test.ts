import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { parseMapping } from '@shared/import/mapping/mapping'
import { readJobList } from '@shared/import/read-job-list'
import { launchDesktop } from './support/desktop'
import { acceptPreview, button, EXAMPLE } from './support/steps'
import { screenshot } from './support/visit'

const FINNISH = 'Tilaus;Paino;Eräpäivä;Pora 1;Pora 2;Hinta\n'

async function visit() {
  const app = await launchDesktop()
  onTestFinished(app.close)
  const open = (name: string, text: string) => {
    writeFileSync(join(app.folder, name), text)
    return app.openFile(join(app.folder, name), () => app.menu('open'))
  }
  await button(app.page, 'Open a file…').waitFor()
  return { ...app, open, dialog: app.page.getByRole('dialog') }
}

it('maps a list in an unknown language by hand, mends a cell, and remembers the mapping', async () => {
  const { page, dialog, open, saveFile, errors } = await visit()
  await open('monday.csv', `${FINNISH}007;2,5;4;30;4O;990\n008;1;6;20;;450\n009;1;8;;;120\n`)
  const question = dialog.getByRole('region', { name: 'Question' })
  await question.getByText('which column holds the job id?').waitFor()
  await screenshot(page, 'import-unknown-language')
  await question.getByRole('button', { name: /^"Hinta"/ }).click()
  await button(page, 'Undo').click()
  await question.getByRole('button', { name: /^"Tilaus"/ }).click()
  for (const [header, label] of Object.entries({
    Paino: 'Weight',
    Eräpäivä: 'Due date',
    Hinta: 'Carried along',
  }))
    await dialog.getByLabel(`Role of ${header}`).selectOption({ label })
  await dialog.getByLabel('Unit of Eräpäivä').selectOption({ label: 'hours' })
  await dialog.getByLabel('Unit of Pora 1').selectOption({ label: 'minutes' })
  await dialog.getByText('2 problems to settle').waitFor()
  await screenshot(page, 'import-problems')
  expect(await button(page, 'Import').isDisabled()).toBe(true)

  await dialog.getByRole('button', { name: /Cell E2 .*"4O"/ }).click()
  await dialog.getByLabel('Cell E2').fill('40')
  await page.keyboard.press('Enter')
  await button(page, 'Leave out the row with a problem').click()
  await dialog.getByText('2 jobs on 2 machines: Pora 1, Pora 2.').waitFor()
  await dialog.getByText('Left out by you: row 4.').waitFor()
  await screenshot(page, 'import-mended')

  const saved = await saveFile('mapping.json', () => button(page, 'Save mapping…').click())
  const tuesday = `Tilaukset\n\n${FINNISH}010;3;2;15;25;700\n`
  const mapping = parseMapping(readFileSync(saved, 'utf8'))
  expect(readJobList(Buffer.from(tuesday), 'tuesday.csv', { mapping }).instance.jobs).toMatchObject([
    { id: '010', weight: 3, due: 120, times: [15, 25] },
  ])
  await acceptPreview(page)
  await page.getByRole('row', { name: /007.*2\.5.*240.*30.*40/ }).waitFor()

  await open('tuesday.csv', tuesday)
  await dialog.getByText('1 job on 2 machines').waitFor()
  expect(await dialog.getByLabel('Unit of Eräpäivä').inputValue()).toBe('hours')
  expect(errors).toEqual([])
})

it('asks what is ambiguous, takes a clean file with one key, and reads pasted cells', async () => {
  const { page, dialog, open, openFile, menu, errors } = await visit()
  await open('orders.csv', 'Order,Priority,Due date,Time\nA,High,04/05/2028,30\nB,Low,05/06/2028,45\n')
  await dialog.getByText('Question 1 of 3').waitFor()
  await screenshot(page, 'import-questions')
  await button(page, '5 April 2028').click()
  await button(page, 'Use high 3, low 1').click()
  for (const [label, text] of [
    ['Identical machines', '3'],
    ['Plan start', '2028-04-03 06:00'],
  ]) {
    await dialog.getByLabel(label).fill(text)
    await page.keyboard.press('Enter')
  }
  await dialog.getByText('2 jobs on 3 machines: M1, M2, M3.').waitFor()
  await button(page, 'Cancel').click()
  await button(page, 'Open a file…').waitFor()

  await openFile(EXAMPLE, () => menu('open'))
  await expect
    .poll(() => button(page, 'Import 120 jobs').evaluate((element) => element.matches(':focus')))
    .toBe(true)
  await screenshot(page, 'import-clean')
  await page.keyboard.press('Enter')
  await dialog.waitFor({ state: 'detached' })
  await page.getByText('WO-24101').waitFor()

  await page.evaluate((text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, 'Job\tDue\tM1\tM2\r\nA\t600\t1,5\t2\r\nTotal\t\t1,5\t2\r\n')
  await button(page, 'Import 1 job').waitFor()
  await dialog.getByLabel('Unit of M1').selectOption({ label: 'hours' })
  await expect.poll(() => dialog.getByLabel('Unit of M2').inputValue()).toBe('hours')
  await dialog.getByLabel('Read row 3').check()
  await button(page, 'Import 2 jobs').waitFor()
  await screenshot(page, 'import-pasted')
  expect(errors).toEqual([])
})

it('reads files dropped together as one workbook, works a job out, and flags the implausible', async () => {
  const { page, dialog, errors } = await visit()
  await page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer()
      for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    },
    {
      'orders.csv': 'Order,Product,Panels,Due (h)\nWO-1,P1,12,4\nWO-2,P2,6,5\n',
      'routings.csv': 'Product,Drill 1 (min/pc),Drill 2 (min/pc)\nP1,8,9\nP2,5,\n',
    },
  )
  await dialog.getByText('WO-1 takes 96 min on Drill 1: 12 panels × 8 min.').waitFor()
  await dialog.getByText('Ready to import').waitFor()
  await dialog.getByLabel('Unit of Due (h)').selectOption({ label: 'minutes' })
  await dialog.getByText('The work is 13 times what fits').waitFor()
  expect(await dialog.getByText('Ready to import').count()).toBe(0)
  await screenshot(page, 'import-implausible')
  expect(errors).toEqual([])
})
