import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium, type Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { temporaryFolder } from '../support/temporary-folder'
import { launchBrowser } from './support/browser'
import { electronPath } from './support/desktop'
import { acceptPreview, button, EXAMPLE, goTo, SMALL_SHOP, startSolving } from './support/steps'
import { newFolder, removeFolder } from './support/visit'

const SLOW = { timeout: 600_000 }

const run = async (command: string, args: string[], cwd = '.', env = process.env) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout

async function launchPackage(folder: string) {
  const flags = ['--no-sandbox', '--remote-debugging-port=0', `--user-data-dir=${join(folder, 'user-data')}`]
  const app = spawn(join(folder, 'linux-unpacked/loadmax'), [...flags, resolve(EXAMPLE)], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'de_DE.UTF-8' },
  })
  onTestFinished(async () => void (app.kill('SIGKILL') && (await once(app, 'exit'))))
  let output = ''
  app.stderr.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output).toMatch(/ws:\S+\n/)
  // The fuses bar Playwright from the main process, so only the page is driven.
  const [context] = (
    await chromium.connectOverCDP(/ws:\S+/.exec(output)![0], { noDefaults: true })
  ).contexts()
  // Without its fuse, the second launch would turn into Node.js here and fail.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  const handOver = (file: string) =>
    run(join(folder, 'linux-unpacked/loadmax'), [...flags, resolve(file)], folder, env)
  return { page: context.pages()[0] ?? (await context.waitForEvent('page')), handOver }
}

/** Nobody can answer the package's dialog for a file, so the bytes are taken on their way to it. */
async function exportedCsv(page: Page) {
  const caught = await page.evaluateHandle(() => ({
    text: new Promise<string>((resolve) => {
      window.Worker = class extends Worker {
        constructor(...args: ConstructorParameters<typeof Worker>) {
          super(...args)
          this.addEventListener('message', (event) => {
            if (event.data.file?.kind !== 'csv') return
            event.stopImmediatePropagation()
            resolve(new TextDecoder().decode(event.data.file.bytes))
          })
        }
      }
    }),
  }))
  await goTo(page, 'Plan')
  await button(page, 'Export').click()
  await page.getByRole('menuitem', { name: /^CSV/ }).click()
  return caught.evaluate(({ text }) => text)
}

it.runIf(process.platform === 'linux')(
  'imports, solves, writes German CSV and loads HiGHS in the unpacked Linux build',
  SLOW,
  async () => {
    const folder = newFolder()
    onTestFinished(() => removeFolder(folder))
    const runtime = dirname(electronPath())
    const settings = {
      electronDist: runtime,
      electronVersion: readFileSync(join(runtime, 'version'), 'utf8'),
      'directories.output': folder,
    }
    const overrides = Object.entries(settings).map(([name, value]) => `-c.${name}=${value}`)
    await run('npx', ['electron-builder', '--linux', 'dir', ...overrides])
    const licenses = readFileSync(join(folder, 'linux-unpacked/resources/THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of [
      '@vue/runtime-core',
      'highs',
      '@e965/xlsx',
      'commander',
      '@fontsource-variable/inter',
    ])
      expect(licenses).toMatch(RegExp(`^${name} \\d`, 'm'))

    const { page, handOver } = await launchPackage(folder)
    await acceptPreview(page)
    await startSolving(page, { seconds: 1 })
    await page.getByRole('status').getByText('Finished').waitFor()

    expect(await exportedCsv(page)).toMatch(/^Job;Machine;/)

    await handOver(SMALL_SHOP)
    await button(page, "Don't save").click()
    await startSolving(page, { method: 'mip' })
    await page.getByText('Proven optimal').first().waitFor()
  },
)

/** The files of the working tree as a repository of their own, so that what is not yet committed is tested too. */
async function gitUrl() {
  const copy = temporaryFolder()
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(copy, file))
  for (const line of ['init', 'add .', '-c user.name=Test -c user.email=test@localhost commit -m Copy']) {
    await run('git', line.split(' '), copy)
  }
  return `git+${pathToFileURL(copy)}`
}

async function tarball() {
  const folder = temporaryFolder()
  return join(folder, (await run('npm', ['pack', '--silent', '--pack-destination', folder])).trim())
}

it.each([
  ["npm pack's tarball", tarball],
  ['a git URL', gitUrl],
])('installs the command from %s', SLOW, async (_name, source) => {
  const prefix = temporaryFolder()
  await run('npm', ['install', '--global', '--prefer-offline', '--prefix', prefix, await source()], prefix)
  const cli = join(prefix, 'bin/loadmax')

  for (const options of [['--bound'], ['--method', 'mip']]) {
    const output = await run(
      cli,
      ['solve', resolve(SMALL_SHOP), '--json', '--time-limit=60', ...options],
      prefix,
    )
    expect(JSON.parse(output)).toMatchObject({
      status: 'optimal',
      totalWeightedTardiness: 40,
      lowerBound: 40,
    })
  }
  const { page, close } = await launchBrowser({ cli })
  onTestFinished(close)
  await button(page, 'Open the example').waitFor()
})
