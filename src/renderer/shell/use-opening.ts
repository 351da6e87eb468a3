import { checkFileSize } from '@shared/host/file-kinds'
import type { OpenedFile } from '@shared/host/host'
import { decodeJson } from '@shared/import/files/decode-text'
import { InputError } from '@shared/model/input-error'
import { createProject } from '@shared/project/project'
import { isProjectFile, parseProject } from '@shared/project/project-file'
import exampleUrl from '../../../resources/examples/pwb-drilling.xlsx?url'
import { host } from '../host'
import { useImportStore, type ImportSource } from '../import/import-store'
import { useDocumentStore, useNoticesStore } from '../stores'
import { withoutExtension } from '../stores/document'
import { useLastShopStore } from '../stores/last-shop'

interface Opening {
  choose(): Promise<void>
  recent(handle: string): Promise<void>
  handed(file: OpenedFile): Promise<void>
  dropped(file: File): Promise<void>
  pasted(text: string): Promise<void>
  example(): Promise<void>
}

/** Every way in for a job list or a project. What is open stays open until the new one has been read. */
export function useOpening(): Opening {
  const document = useDocumentStore()
  const importer = useImportStore()
  const lastShop = useLastShopStore()
  const notices = useNoticesStore()

  async function openJobList(source: ImportSource): Promise<void> {
    const read = await importer.read(source)
    if (!read) return
    const fresh = createProject(
      read.instance.name || withoutExtension(source.name),
      read.instance,
      read.mapping,
    )
    // An instance file states its whole shop.
    const project = /\.json$/i.test(source.name) ? fresh : await lastShop.offer(fresh)
    if (project) await document.open(project, { isOnlyCopy: 'text' in source || project !== fresh })
  }

  async function open(get: () => OpenedFile | Promise<OpenedFile | null>): Promise<void> {
    const file = await notices.attempt('The file could not be opened', get)
    if (!file) return
    const { name, handle, bytes } = file
    await notices.attempt(`${name} could not be opened`, async () => {
      if (!isProjectFile(name, bytes)) return openJobList({ name, bytes })
      const project = parseProject(decodeJson(bytes, name))
      await document.open({ ...project, name: withoutExtension(name) }, { from: { name, handle } })
    })
  }

  return {
    choose: () => open(() => host.openFile('jobs-or-project')),
    recent: (handle) => open(() => host.openRecent(handle)),
    handed: (file) => open(() => file),
    dropped: (file) => open(() => readBytes(file.name, file)),
    example: () => open(async () => readBytes('pwb-drilling.xlsx', await (await fetch(exampleUrl)).blob())),
    pasted: (text) =>
      notices.attempt('The pasted cells could not be read', () => openJobList({ name: 'Pasted jobs', text })),
  }
}

async function readBytes(name: string, blob: Blob): Promise<OpenedFile> {
  checkFileSize(name, blob.size)
  const buffer = await blob.arrayBuffer().catch(() => {
    throw new InputError(`${name} cannot be read. It may be a folder, or in use by another program.`)
  })
  return { name, handle: null, bytes: new Uint8Array(buffer) }
}
