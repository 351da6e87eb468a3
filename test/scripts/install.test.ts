import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { describe, expect, it } from 'vitest'
import { engines } from '../../package.json'
import { missingPackages, nodeProblem, thisSystem } from '../../scripts/requirements.js'
import { temporaryFolder } from '../support/temporary-folder'

it.each(['20.19.0', '20.20.2', '22.12.0', '23.0.0', '24.1.0'])('builds on Node.js %s', (version) => {
  expect(nodeProblem(version, engines.node)).toBeNull()
})

it.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])('refuses Node.js %s', (version) => {
  expect(nodeProblem(version, engines.node)).toContain(
    `20.19 or a later 20, or 22.12 or later; this is ${version}.`,
  )
})

it('asks for the Node.js that the bundler asks for', () => {
  expect(engines.node).toBe(JSON.parse(readFileSync('node_modules/vite/package.json', 'utf8')).engines.node)
})

/** A checkout in which npm has installed `bundler`, and skipped its binaries. */
function checkout(system, node = '>=1.0.0') {
  const root = temporaryFolder()
  const binary = (changes) => ({
    version: '1.0.0',
    optional: true,
    os: [system.os],
    cpu: [system.cpu],
    ...changes,
  })
  const packages = {
    '': {},
    'node_modules/bundler': { version: '1.0.0' },
    'node_modules/extra': { version: '1.0.0', optional: true },
    'node_modules/binary': binary({}),
    'node_modules/binary-aix': binary({ os: ['aix'] }),
    'node_modules/binary-wasm': binary({ os: undefined, cpu: ['wasm32'] }),
    'node_modules/binary-uclibc': binary({ os: ['linux'], libc: ['uclibc'] }),
  }
  writeFileSync(join(root, 'package.json'), JSON.stringify({ engines: { node } }))
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages }))
  mkdirSync(join(root, 'node_modules/bundler'), { recursive: true })
  writeFileSync(join(root, 'node_modules/bundler/package.json'), '{"version":"1.0.0"}')
  return root
}

it.each([
  { os: 'win32', cpu: 'x64' },
  { os: 'linux', cpu: 'arm64', libc: 'glibc' },
])('misses the skipped binary for $os, and no other', (system) => {
  expect(missingPackages(checkout(system), system)).toEqual(['binary'])
})

describe.skipIf(process.platform === 'win32')('the script', () => {
  function install(root, npm = 'true') {
    writeFileSync(join(root, 'npm'), `#!/bin/sh\n${npm}\n`, { mode: 0o755 })
    const env = { ...process.env, PATH: root + delimiter + process.env.PATH }
    const { status, stderr } = spawnSync(process.execPath, [resolve('scripts/install.js')], {
      cwd: root,
      env,
    })
    return [status, ...String(stderr).split('\n').filter(Boolean)]
  }

  it('says in one line that Node.js is too old, and installs nothing', () => {
    expect(install(checkout(thisSystem(), '>=99.1.0'))).toEqual([
      1,
      expect.stringContaining('Node.js 99.1 or later'),
    ])
  })

  it('installs again after a skipped binary, once', () => {
    const root = checkout(thisSystem())
    expect(install(root, 'cp -r node_modules/bundler node_modules/binary')).toEqual([
      0,
      'Installing the dependencies…',
    ])
    expect(install(root)).toEqual([0])
  })

  it('names a binary that npm skips again', () => {
    expect(install(checkout(thisSystem())).at(-1)).toContain('could not install binary.')
  })
})
