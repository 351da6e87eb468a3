import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { readJobList } from '@shared/import/read-job-list'
import { evaluatePlan } from '@shared/model/evaluate'
import { launchBrowser } from './support/browser'
import { launchDesktop } from './support/desktop'
import { acceptPreview, button, chartPoints, EXAMPLE, goTo, startSolving } from './support/steps'

const MARKUP = '<img src=/marked onerror=document.title=1><b>J1</b>'

describe.each([
  ['Electron', launchDesktop],
  ['Chromium', launchBrowser],
])('in %s', (_name, launch) => {
  it('plans the example workbook from import to export, without the network', async () => {
    const { page, openFile, saveFile, errors, requests, close } = await launch()
    onTestFinished(close)
    await openFile(EXAMPLE, () => button(page, 'Open a file…').click())
    await acceptPreview(page)

    await startSolving(page)
    await expect.poll(() => chartPoints(page)).toBeGreaterThan(0)
    const points = await chartPoints(page)
    await expect.poll(() => chartPoints(page)).toBeGreaterThan(points)
    await button(page, 'Stop').click()
    await page.getByRole('status').getByText('Stopped').waitFor()

    await button(page, 'View plan').click()
    await page.getByText('Total weighted tardiness').first().waitFor()
    const exportAs = (item: string, name: string) =>
      saveFile(name, async () => {
        await button(page, 'Export').click()
        await page.getByRole('menuitem', { name: item }).click()
      })
    const result = JSON.parse(readFileSync(await exportAs('JSON', 'plan.json'), 'utf8'))
    const { instance } = readJobList(readFileSync(EXAMPLE), EXAMPLE)
    expect(result.plan).toHaveLength(instance.jobs.length)
    expect(evaluatePlan(instance, result.plan)).toMatchObject({
      faults: [],
      cost: result.totalWeightedTardiness,
    })
    expect(readFileSync(await exportAs('Excel', 'plan.xlsx'), 'latin1')).toMatch(/^PK/)

    const own = page.url().split('#')[0]
    expect(requests).toContainEqual(expect.stringContaining(own))
    expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(own))).toEqual([])
    expect(errors).toEqual([])
  })

  it('proves a plan with HiGHS, and shows markup in an id as text', async () => {
    const { page, folder, openFile, errors, requests, close } = await launch()
    onTestFinished(close)
    const path = join(folder, 'jobs.csv')
    writeFileSync(path, `Job,Due,M1,M2\n${MARKUP},10,30,40\nJ2,10,20,25\nJ3,30,20,50\n`)
    await openFile(path, () => button(page, 'Open a file…').click())
    await page.getByRole('dialog').getByText(MARKUP).first().waitFor()
    await acceptPreview(page)
    await page.getByText(MARKUP).first().waitFor()

    await button(page, 'Add an AGV…').click()
    await page.getByLabel('Period length').fill('60')
    await startSolving(page, { method: 'mip' })
    await page.getByText('Proven optimal').first().waitFor()
    await goTo(page, 'Plan')
    await page.getByText(MARKUP).first().waitFor()

    expect(await page.locator('img[src$=marked]').count()).toBe(0)
    expect(requests.filter((url) => url.includes('marked'))).toEqual([])
    expect(errors).toEqual([])
  })
})
