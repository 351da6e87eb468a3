import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const files = new Set(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ts|vue)$/.test(name))
    .map((name) => join('src', name)),
)

function importsOf(file: string) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import[ (])'(\.|@shared\/)(.*?)'/g)].flatMap(
    ([, head, rest]) => {
      const path = head === '.' ? join(dirname(file), head + rest) : join('src/shared', rest)
      return [path, `${path}.ts`, join(path, 'index.ts')].filter((each) => files.has(each))
    },
  )
}

test('no files import each other in a circle, even for a type', () => {
  const circles: string[] = []
  const seen = new Set<string>()
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    if (seen.has(file)) return
    seen.add(file)
    for (const next of importsOf(file)) visit(next, [...path, file])
  }
  for (const file of files) visit(file, [])
  expect(importsOf(join('src/shared/model/pins.ts'))).toContain(join('src/shared/model/plan.ts'))
  expect(circles).toEqual([])
})
