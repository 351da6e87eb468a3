import { stat } from 'node:fs/promises'
import { extname } from 'node:path'
import { InputError, messageOf } from '@shared/model/input-error'
import { checkWritable, writeAtomically } from '../node/files'
import { tell } from './terminal'

export interface OutFile<Format> {
  format: Format
  write(content: Uint8Array | string): Promise<void>
}

/** Refuses, before any work, an `--out` of another format, one that cannot be written, or an input. */
export async function prepareOutFile<Format extends string>(
  path: string,
  formats: readonly Format[],
  inputs: (string | undefined)[] = [],
): Promise<OutFile<Format>> {
  const format = formats.find((candidate) => extname(path).toLowerCase() === `.${candidate}`)
  if (!format) {
    const endings = new Intl.ListFormat('en', { type: 'disjunction' }).format(formats.map((f) => `.${f}`))
    throw new InputError(`--out ${path}: the name must end in ${endings}.`)
  }
  for (const input of inputs) {
    if (input !== undefined && (await sameFile(path, input))) {
      throw new InputError(`--out ${path} would overwrite the file that is read. Choose another name.`)
    }
  }
  await checkWritable(path).catch((error: unknown) => Promise.reject(new InputError(messageOf(error))))
  return {
    format,
    async write(content) {
      await writeAtomically(path, content)
      tell(`Saved ${path}`)
    },
  }
}

async function sameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => null)))
  // Some network drives number no file.
  return !!a && !!b && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev
}
