// Installs the locked dependencies, unless they are all there. It must run with none of them.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))

const isInstalled = ([folder, { version, optional }]) =>
  folder === '' ||
  optional ||
  (existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === version)

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  console.error('Installing the dependencies…')
  // When npm installs Loadmax itself from a git URL, its own --global would reach this install too.
  const command = 'npm ci --include=dev --ignore-scripts --global=false --location=project --loglevel=error'
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] })
  process.exitCode = status ?? 1
}
