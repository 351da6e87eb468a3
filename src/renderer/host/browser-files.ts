import { checkFileSize, OPEN_KINDS } from '@shared/host/file-kinds'
import type { FileRef, OpenedFile, OpenKind } from '@shared/host/host'

/** Time enough for the user to answer the browser's question where to save. */
const DOWNLOAD_LIFETIME_MS = 10 * 60_000

export async function pickFiles(kind: OpenKind): Promise<OpenedFile[]> {
  const input = document.createElement('input')
  input.type = 'file'
  input.multiple = kind !== 'mapping'
  input.accept = OPEN_KINDS[kind].extensions.map((extension) => `.${extension}`).join()
  await new Promise((resolve) => {
    input.addEventListener('change', resolve)
    input.addEventListener('cancel', resolve)
    input.click()
  })
  return Promise.all(
    Array.from(input.files ?? [], async (file) => {
      checkFileSize(file.name, file.size)
      return { name: file.name, handle: null, bytes: new Uint8Array(await file.arrayBuffer()) }
    }),
  )
}

export function download(name: string, bytes: Uint8Array): FileRef {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([bytes.slice()]))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS)
  return { name, handle: null }
}

/** Opens the browser's print dialog, which can save a PDF but does not tell whether it did. */
export async function printPage(name: string, html: string): Promise<null> {
  const frame = document.createElement('iframe')
  // Without allow-scripts, nothing in the page runs.
  frame.sandbox.add('allow-same-origin', 'allow-modals')
  frame.hidden = true
  frame.srcdoc = html
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve)
    document.body.append(frame)
  })
  // The dialog takes the file's name from the title of the outer page.
  const { title } = document
  document.title = name.replace(/\.pdf$/i, '')
  frame.contentWindow?.addEventListener('afterprint', () => setTimeout(() => frame.remove()))
  frame.contentWindow?.print()
  document.title = title
  return null
}
