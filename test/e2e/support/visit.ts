import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'

export const OUT = resolve(process.env.LOADMAX_OUT ?? 'out')
export const SCREEN = { width: 1366, height: 768 }

/** The interface, open in Electron or in Chromium. */
export interface Visit {
  page: Page
  /** For the test's own files; `close` removes it. */
  folder: string
  /** Uncaught errors and error messages of the page. */
  errors: string[]
  /** Every address that was asked for. */
  requests: string[]
  /** Does what opens a file dialog, and chooses the file in it. */
  openFile(path: string, trigger: () => Promise<unknown>): Promise<void>
  /** Does what saves a file, and gives its path under `folder` once it is written. */
  saveFile(name: string, trigger: () => Promise<unknown>): Promise<string>
  close(): Promise<void>
}

export const newFolder = () => mkdtempSync(join(tmpdir(), 'loadmax-test-'))

/** Electron's helpers may still write there for a moment after its main process has gone. */
export async function removeFolder(folder: string, tries = 20): Promise<void> {
  try {
    rmSync(folder, { recursive: true, force: true })
  } catch (error) {
    if (tries === 1) throw error
    await sleep(100)
    await removeFolder(folder, tries - 1)
  }
}

export function watch(page: Page) {
  const errors: string[] = []
  const requests: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.context().on('request', (request) => requests.push(request.url()))
  return { errors, requests }
}

/** Saves NAME.png under LOADMAX_SHOTS, or else test-results. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.LOADMAX_SHOTS ?? 'test-results'
  mkdirSync(folder, { recursive: true })
  await page.screenshot({ path: join(folder, `${name}.png`) })
}
