import { checkFileSize } from '@shared/host/file-kinds'
import type { OpenedFile } from '@shared/host/host'
import { decodeJson } from '@shared/import/files/decode-text'
import type { ListFile } from '@shared/import/files/join-files'
import { formatList } from '@shared/model/format'
import { InputError } from '@shared/model/input-error'
import { createProject } from '@shared/project/project'
import { isProjectFile, parseProject } from '@shared/project/project-file'
import mouldingUrl from '../../../resources/examples/moulding-shop.xlsx?url'
import drillingUrl from '../../../resources/examples/pwb-drilling.xlsx?url'
import { host } from '../host'
import { useImportStore } from '../import/import-store'
import { useDocumentStore, useNoticesStore } from '../stores'
import { withoutExtension } from '../stores/document'
import { useLastShopStore } from '../stores/last-shop'

const EXAMPLES = { 'pwb-drilling.xlsx': drillingUrl, 'moulding-shop.xlsx': mouldingUrl }

interface Opening {
  choose(): Promise<void>
  recent(handle: string): Promise<void>
  handed(file: OpenedFile): Promise<void>
  dropped(files: File[]): Promise<void>
  pasted(text: string): Promise<void>
  example(name: keyof typeof EXAMPLES): Promise<void>
}

/** Every way in for a job list or a project. What is open stays open until the new one has been read. */
export function useOpening(): Opening {
  const document = useDocumentStore()
  const importer = useImportStore()
  const lastShop = useLastShopStore()
  const notices = useNoticesStore()

  async function openJobList(files: ListFile[], isPasted = false): Promise<void> {
    const [source] = files
    const read = await importer.read(files)
    if (!read) return
    const fresh = createProject(
      read.instance.name || withoutExtension(source.name),
      read.instance,
      read.mapping,
    )
    // An instance file states its whole shop.
    const project = /\.json$/i.test(source.name) ? fresh : await lastShop.offer(fresh)
    if (project) await document.open(project, { isOnlyCopy: isPasted || project !== fresh })
  }

  async function open(get: () => Promise<OpenedFile[]>): Promise<void> {
    const files = await notices.attempt('The file could not be opened', get)
    if (!files?.length) return
    await notices.attempt(`${formatList(files.map(({ name }) => name))} could not be opened`, async () => {
      const saved = files.find(({ name, bytes }) => isProjectFile(name, bytes))
      if (!saved) return openJobList(files)
      const { name, handle, bytes } = saved
      if (files.length > 1)
        throw new InputError(`${name} is a whole project, so it cannot be opened together with other files.`)
      const project = parseProject(decodeJson(bytes, name))
      await document.open({ ...project, name: withoutExtension(name) }, { from: { name, handle } })
    })
  }

  return {
    choose: () => open(() => host.openFiles('jobs-or-project')),
    recent: (handle) => open(async () => [await host.openRecent(handle)]),
    handed: (file) => open(async () => [file]),
    dropped: (files) => open(() => Promise.all(files.map((file) => readBytes(file.name, file)))),
    example: (name) => open(async () => [await readBytes(name, await (await fetch(EXAMPLES[name])).blob())]),
    pasted: (text) =>
      notices.attempt('The pasted cells could not be read', () =>
        openJobList([{ name: 'Pasted jobs', bytes: new TextEncoder().encode(text) }], true),
      ),
  }
}

async function readBytes(name: string, blob: Blob): Promise<OpenedFile> {
  checkFileSize(name, blob.size)
  const buffer = await blob.arrayBuffer().catch(() => {
    throw new InputError(`${name} cannot be read. It may be a folder, or in use by another program.`)
  })
  return { name, handle: null, bytes: new Uint8Array(buffer) }
}
