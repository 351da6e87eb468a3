import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { instanceToJson } from '@shared/model/instance-json'
import { temporaryFolder } from '../support/temporary-folder'
import { EXAMPLE } from './support/steps'
import { OUT } from './support/visit'

const CLI = join(OUT, 'node/loadmax.cjs')

function longList() {
  const jobs = Array.from({ length: 10_000 }, (_, index) => ({
    id: `J${index}`,
    weight: 1,
    release: 0,
    times: [5],
  }))
  const path = join(temporaryFolder(), 'long.json')
  writeFileSync(path, instanceToJson({ machines: [{ id: 'M' }], jobs }))
  return path
}

it('shows progress on a terminal, and prints the best plan so far after Ctrl-C', async () => {
  const asTerminal = 'data:text/javascript,process.stderr.isTTY=true'
  const child = spawn(process.execPath, [
    '--import',
    asTerminal,
    CLI,
    'solve',
    EXAMPLE,
    '--time-limit=600',
    '--json',
  ])
  let shown = ''
  child.stderr.on('data', (chunk) => (shown += chunk))
  await expect.poll(() => shown).toMatch(/\d s {2}cost \d/)

  child.kill('SIGINT')
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')])
  expect(status).toBe(0)
  expect(JSON.parse(output).plan.length).toBeGreaterThan(0)
  expect(shown).toContain('Stopped')
})

it('gives a slow reader all of a long output', async () => {
  const child = spawn(process.execPath, [CLI, 'convert', longList()])
  await once(child.stdout, 'readable')
  await sleep(300)
  expect(JSON.parse(await text(child.stdout)).jobs).toHaveLength(10_000)
})

it('ends quietly when the reader has had enough', async () => {
  const child = spawn(process.execPath, [CLI, 'convert', longList()])
  child.stdout.destroy()
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
})

it.each([
  ['both pipes are closed', 0],
  ['the output goes to a full disk', 1],
])('still writes --out when %s', async (_case, status) => {
  const out = join(temporaryFolder(), 'plan.csv')
  const full = openSync('/dev/full', 'w')
  const child = spawn(process.execPath, [CLI, 'solve', EXAMPLE, '--method=atch', '--out', out], {
    stdio: ['ignore', status ? full : 'pipe', 'pipe'],
  })
  closeSync(full)
  child.stdout?.destroy()
  child.stderr?.destroy()
  expect(await once(child, 'close')).toEqual([status, null])
  expect(readFileSync(out, 'utf8')).toContain('Job,Machine')
})
