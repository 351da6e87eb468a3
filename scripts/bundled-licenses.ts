import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'

/**
 * Writes the licence of every package that has code in a bundle. Vite's own `build.license` misses
 * Web Workers and writes a file for each bundle; one of these plugins serves them all.
 */
export function bundledLicenses(file: string): Plugin {
  const folders = new Set<string>()
  return {
    name: 'bundled-licenses',
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        for (const id of output.type === 'chunk' ? output.moduleIds : []) {
          const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0]
          if (folder) folders.add(folder)
        }
      }
    },
    writeBundle() {
      const notices = [...folders].sort().map(noticeOf)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, notices.join(`\n${'-'.repeat(80)}\n\n`))
    },
  }
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json'))
  const texts = readdirSync(folder).filter((entry) => /^(licen[cs]e|notice)/i.test(entry))
  return `${[`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n')}\n`
}
