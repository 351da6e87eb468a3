import { randomUUID } from 'node:crypto'
import { basename, dirname, extname, join } from 'node:path'
import { OPEN_KINDS, SAVE_KINDS, type FileKind } from '@shared/host/file-kinds'
import type { FileRef, OpenedFile, OpenKind, SaveRequest } from '@shared/host/host'
import { readUserFile, writeAtomically } from '../node/files'
import type { Memory } from './memory'

const MOST_RECENT = 10

/** Each gives what the user chose, which may be nothing. */
export interface FileDialogs {
  open(kind: FileKind, folder: string | undefined, several: boolean): Promise<string[]>
  save(kind: FileKind, suggestedPath: string): Promise<string | null>
}

/** The only way from the window to the disk: it gets tokens for the files that the user chose, and no path. */
export interface ChosenFiles {
  open(kind: OpenKind): Promise<OpenedFile[]>
  /** For a path from the system or the menu, never from the window. */
  openPath(path: string): Promise<OpenedFile>
  recent(): FileRef[]
  reopen(handle: string): Promise<OpenedFile>
  save(request: SaveRequest): Promise<FileRef | null>
  /** Asks first, because a long plan takes seconds to print. */
  savePdf(suggestedName: string, print: () => Promise<Uint8Array>): Promise<FileRef | null>
}

export function createChosenFiles(
  dialogs: FileDialogs,
  memory: Memory,
  onRecentChange: () => void,
): ChosenFiles {
  const handles = new Map<string, string>()
  const pathOf = (handle: string | undefined): string | undefined =>
    [...handles].find(([, known]) => known === handle)?.[0]

  function refTo(path: string): FileRef {
    const handle = handles.get(path) ?? randomUUID()
    handles.set(path, handle)
    return { name: basename(path), handle }
  }

  function addRecent(path: string): void {
    const others = memory.recall().recentFiles.filter((other) => other !== path)
    memory.remember({ recentFiles: [path, ...others].slice(0, MOST_RECENT) })
    onRecentChange()
  }

  async function read(path: string): Promise<OpenedFile> {
    const bytes = await readUserFile(path)
    memory.remember({ lastFolder: dirname(path) })
    return { ...refTo(path), bytes }
  }

  async function openPath(path: string): Promise<OpenedFile> {
    const file = await read(path)
    addRecent(path)
    return file
  }

  function askWhere(kind: FileKind, suggestedName: string): Promise<string | null> {
    return dialogs.save(kind, join(memory.recall().lastFolder ?? '', fileName(suggestedName)))
  }

  async function write(path: string, bytes: Uint8Array): Promise<FileRef> {
    await writeAtomically(path, bytes)
    memory.remember({ lastFolder: dirname(path) })
    return refTo(path)
  }

  return {
    openPath,
    recent: () => memory.recall().recentFiles.map(refTo),

    async open(kind) {
      const isList = kind !== 'mapping'
      const paths = await dialogs.open(OPEN_KINDS[kind], memory.recall().lastFolder, isList)
      // One of several files is no list by itself, so it is not offered again.
      return Promise.all(paths.map(isList && paths.length === 1 ? openPath : read))
    },

    async reopen(handle) {
      const path = pathOf(handle)
      if (path === undefined) throw new Error('This file is no longer known. Open it anew.')
      return openPath(path)
    },

    async save({ kind, suggestedName, bytes, handle }) {
      // Only a project is saved without a question; a job list that was opened is never written over.
      const known = pathOf(handle)
      const isOwn = kind === 'project' && known !== undefined && isOfKind(known, SAVE_KINDS.project)
      const path = isOwn ? known : await askWhere(SAVE_KINDS[kind], suggestedName)
      if (path === null) return null
      const saved = await write(path, bytes)
      if (kind === 'project') addRecent(path)
      return saved
    },

    async savePdf(suggestedName, print) {
      const path = await askWhere(SAVE_KINDS.pdf, suggestedName)
      return path === null ? null : write(path, await print())
    },
  }
}

export function isOfKind(path: string, { extensions }: FileKind): boolean {
  return extensions.includes(extname(path).slice(1).toLowerCase())
}

/** A plan's name may hold characters that a file's cannot. */
function fileName(suggestion: string): string {
  return suggestion.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')
}
