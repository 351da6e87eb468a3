import { existsSync, readdirSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { readOrLibrary, readSet, type Case } from '../support/instance-sets'

export interface NamedSet {
  name: string
  cases: Case[]
}

export interface Sources {
  /** The folder of the bundled sets. */
  instances: string
  'or-library'?: string
}

const OR_LIBRARY: Record<string, number[] | undefined> = { 'or-single': [1], 'or-parallel': [2, 4] }
const SHOP_KINDS = ['ties', 'late', 'floor', 'steps', 'replan']

/** The sets that a word stands for: a bundled set, a kind of `shop`, any folder of instances, or a folder of those. */
export function setsNamed(word: string, sources: Sources): NamedSet[] {
  const machineCounts = OR_LIBRARY[word]
  if (machineCounts) {
    if (!sources['or-library']) throw new Error(`${word} needs --or-library FOLDER.`)
    return [{ name: word, cases: readOrLibrary(sources['or-library'], machineCounts) }]
  }
  if (SHOP_KINDS.includes(word))
    return setsIn(join(sources.instances, 'shop')).filter(({ name }) => name === word)
  const folder = [join(sources.instances, word), word].find((path) => existsSync(path))
  const sets = folder ? setsIn(folder) : []
  if (sets.length === 0) throw new Error(`${word} is no set, no part, and no folder with a reference.csv.`)
  return sets
}

function setsIn(folder: string): NamedSet[] {
  const isSet = (path: string): boolean => existsSync(join(path, 'reference.csv'))
  if (!isSet(folder)) {
    return readdirSync(folder)
      .map((name) => join(folder, name))
      .filter(isSet)
      .flatMap(setsIn)
  }
  const sets = new Map<string, Case[]>()
  for (const item of readSet(folder)) {
    const name = SHOP_KINDS.find((kind) => item.name.startsWith(`${kind}-`)) ?? basename(resolve(folder))
    sets.set(name, [...(sets.get(name) ?? []), item])
  }
  return [...sets].map(([name, cases]) => ({ name, cases }))
}
