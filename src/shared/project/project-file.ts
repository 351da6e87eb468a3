import { decodeText } from '../import/files/decode-text'
import { PROJECT_EXTENSION } from '../host/file-kinds'
import { InputError } from '../model/input-error'
import { validateInstance } from '../model/validate'
import type { Project } from './project'
import { storedProjectSchema, type StoredProject } from './project-schema'
import { fromVersion1 } from './version-1'
import { damaged, readVersioned, writeVersioned, type StoredFormat } from './versioned'

const FORMAT: StoredFormat = { name: 'loadmax-project', version: 2, noun: 'project' }

export function projectToJson({ desk: { data, planned }, ...rest }: Project): string {
  const { runs } = rest
  const file: Omit<StoredProject, 'version'> = {
    ...rest,
    data,
    planned: planned && {
      plan: runs.find(({ result }) => result.plan === planned.plan)?.id ?? planned.plan,
      data: planned.data.revision === data.revision ? undefined : planned.data,
    },
  }
  return writeVersioned(FORMAT, file)
}

/** Throws an `InputError` for a file that is damaged, foreign or from a newer Loadmax. */
export function parseProject(text: string): Project {
  const stored = readVersioned(text, FORMAT, storedProjectSchema)
  try {
    for (const each of [stored.data, stored.planned?.data]) if (each) validateInstance(each.instance)
  } catch (error) {
    throw error instanceof InputError ? damaged(FORMAT, error.problems[0]) : error
  }
  const { version: _, data, planned, ...rest } = stored.version === 1 ? fromVersion1(stored) : stored
  if (!planned) return { ...rest, desk: { data, planned } }

  const plan = Array.isArray(planned.plan)
    ? planned.plan
    : rest.runs.find(({ id }) => id === planned.plan)?.result.plan
  if (!plan) throw damaged(FORMAT, 'the run that holds its plan is missing.')
  return { ...rest, desk: { data, planned: { plan, data: planned.data ?? data } } }
}

/** By its first bytes, so that a renamed project opens, or by its name, so that a damaged one is called so. */
export function isProjectFile(name: string, bytes: Uint8Array): boolean {
  const head = decodeText(bytes.subarray(0, 200)).text
  return (
    /^\s*\{\s*"format"\s*:\s*"loadmax-project"/.test(head) ||
    name.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`)
  )
}
