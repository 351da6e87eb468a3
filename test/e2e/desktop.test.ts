import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, resolve } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { desktopArguments, electronPath, launchDesktop } from './support/desktop'
import { stillRunning } from './support/processes'
import { acceptPreview, button, chartPoints, EXAMPLE, startSolving } from './support/steps'

async function launch(options = {}) {
  const visit = await launchDesktop(options)
  onTestFinished(visit.close)
  return visit
}

it('keeps the plan when a solver crashes, solves again, and leaves no solver behind', async () => {
  const { app, page, solvers, kill, folder } = await launch({ args: [EXAMPLE] })
  const keptAwake = () =>
    app.evaluate(({ powerSaveBlocker }) => [0, 1].some((id) => powerSaveBlocker.isStarted(id)))
  await acceptPreview(page)
  // The workers are there before Solve is pressed, and it is they that take the run.
  await expect.poll(solvers).not.toEqual([])
  const [warm] = await solvers()
  await startSolving(page)
  await expect.poll(() => chartPoints(page)).toBeGreaterThan(1)
  expect(await keptAwake()).toBe(true)

  process.kill(warm, 'SIGKILL')
  await page.getByText('A solver failed').waitFor()
  expect(await button(page, 'View plan').isEnabled()).toBe(true)
  expect(readFileSync(join(folder, 'user-data/logs/loadmax.log'), 'utf8')).toContain('crashed')
  await expect.poll(keptAwake).toBe(false)

  await startSolving(page, { seconds: 1 })
  await page.getByRole('status').getByText('Finished').waitFor()
  expect(await page.getByText('A solver failed').count()).toBe(0)

  await startSolving(page)
  await expect.poll(() => chartPoints(page)).toBeGreaterThan(1)
  const busy = await solvers()
  expect(stillRunning(busy)).not.toEqual([])
  await kill()
  await expect.poll(() => stillRunning(busy)).toEqual([])
})

it('hands a second launch to the first, and remembers the window and its files', async () => {
  const { app, page, folder } = await launch()
  const second = spawn(electronPath(), [...desktopArguments(folder), EXAMPLE], { stdio: 'ignore' })
  expect(await once(second, 'exit')).toEqual([0, null])
  await acceptPreview(page)

  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1100, 700))
  await expect.poll(() => page.evaluate(() => innerWidth)).toBeLessThanOrEqual(1100)
  const ended = once(app.process(), 'exit')
  await app.evaluate(({ app }) => void setTimeout(() => app.quit()))
  expect(await ended).toEqual([0, null])
  expect(JSON.parse(readFileSync(join(folder, 'user-data/desktop.json'), 'utf8'))).toMatchObject({
    window: { width: 1100, height: 700 },
    lastFolder: resolve(EXAMPLE, '..'),
  })

  const next = await launch({ folder })
  await next.page.getByRole('button', { name: 'pwb-drilling.xlsx' }).click()
  await acceptPreview(next.page)
})

it('gives the page no network, no other page and no file that the user did not choose', async () => {
  const reached: string[] = []
  const server = createServer((request, response) => response.end(String(reached.push(request.url!))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/`
  const { app, page, folder, saveFile } = await launch()
  const call = (channel: string, message: unknown) =>
    page.evaluate(`loadmax.call('${channel}', ${JSON.stringify(message)})`)

  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined'])
  expect(await call('openRecent', join(folder, 'user-data/logs/loadmax.log'))).toEqual({
    error: expect.stringContaining('no longer known'),
  })
  expect(await call('readStore', 'desktop')).toEqual({ error: expect.stringContaining('not valid') })

  await expect(page.evaluate((url) => fetch(url), url)).rejects.toThrow('Failed to fetch')
  // This one has no content security policy before it, so it shows that the session itself refuses.
  await expect(app.evaluate(({ net }, url) => net.fetch(url), url)).rejects.toThrow('ERR_BLOCKED_BY_CLIENT')
  const html = `<img src="${url}"><p>Plan</p>`
  const pdf = await saveFile('page.pdf', () => call('savePdf', { suggestedName: 'page.pdf', html }))
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/)
  expect(await page.evaluate((url) => window.open(url), url)).toBeNull()

  const refused = app.evaluate(
    ({ BrowserWindow }) =>
      new Promise((resolve) =>
        BrowserWindow.getAllWindows()[0].webContents.once('will-navigate', (event) =>
          resolve(event.defaultPrevented),
        ),
      ),
  )
  await page.evaluate((url) => void setTimeout(() => location.assign(url), 100), url)
  expect(await refused).toBe(true)
  expect(reached).toEqual([])
})
