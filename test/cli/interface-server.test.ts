import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, it, onTestFinished } from 'vitest'
import { serveInterface } from '../../src/cli/interface-server'
import { temporaryFolder } from '../support/temporary-folder'

async function serve() {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'site/assets'), { recursive: true })
  writeFileSync(join(folder, 'site/index.html'), 'page')
  writeFileSync(join(folder, 'site/assets/highs.wasm'), 'solver')
  writeFileSync(join(folder, 'orders.csv'), 'orders')
  const server = await serveInterface(join(folder, 'site'), 0)
  onTestFinished(server.close)

  const ask = async (path: string, options = {}) => {
    const [response] = await once(request(server.url, { path, ...options }).end(), 'response')
    return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) }
  }
  return { url: server.url, ask }
}

it('serves its own files on loopback', async () => {
  const { url, ask } = await serve()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await ask('/?view=jobs')).toMatchObject({ status: 200, body: 'page' })
  expect(await ask('/assets/highs.wasm')).toEqual({ status: 200, type: 'application/wasm', body: 'solver' })
})

it('serves nothing else', async () => {
  const { ask } = await serve()
  for (const path of ['/../orders.csv', '/%2e%2e/orders.csv', '/..\\orders.csv', '/assets', '/%', '//']) {
    expect(await ask(path), path).toMatchObject({ status: 404 })
  }
  expect(await ask('/', { method: 'POST' })).toMatchObject({ status: 405 })
})

it('answers only to the names of this computer', async () => {
  const { ask } = await serve()
  expect(await ask('/', { headers: { host: 'localhost:8000' } })).toMatchObject({ status: 200 })
  expect(await ask('/', { headers: { host: 'localhost.invalid' } })).toMatchObject({ status: 403 })
})
