// What a checkout needs before it can be built. This must run with no dependency, and on an old Node.js.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** One line that says why this Node.js will not do, or null. `range` is made of `^20.19.0` and `>=22.12.0`. */
export function nodeProblem(version, range) {
  const [major, minor] = version.split('.').map(Number)
  const lines = range.split('||').map((part) => {
    const [, operator, first, second] = /(\^|>=)(\d+)\.(\d+)/.exec(part)
    return { major: Number(first), minor: Number(second), isOpen: operator === '>=' }
  })
  const fits = (line) => (major === line.major ? minor >= line.minor : line.isOpen && major > line.major)
  if (lines.some(fits)) return null
  const names = lines.map(
    (line) => `${line.major}.${line.minor} or ${line.isOpen ? 'later' : `a later ${line.major}`}`,
  )
  return `Building Loadmax needs Node.js ${names.join(', or ')}; this is ${version}. Upgrade it and try again.`
}

export function thisSystem() {
  const { platform: os, arch: cpu, report } = process
  if (os !== 'linux') return { os, cpu }
  report.excludeNetwork = true
  return { os, cpu, libc: report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl' }
}

/**
 * The locked packages that `root` lacks. npm calls a native binary optional, and skips it silently under a
 * Node.js that is too old, but nothing builds without the one for this system.
 */
export function missingPackages(root, system) {
  const isNeeded = (locked) =>
    !locked.optional ||
    (locked.cpu &&
      Object.entries(system).every(([key, value]) => !locked[key] || locked[key].includes(value)))
  const isThere = (folder, { version }) => {
    const manifest = join(root, folder, 'package.json')
    return existsSync(manifest) && readJson(manifest).version === version
  }
  return Object.entries(readJson(join(root, 'package-lock.json')).packages)
    .filter(([folder, locked]) => folder !== '' && isNeeded(locked) && !isThere(folder, locked))
    .map(([folder]) => folder.split('node_modules/').pop())
}
