import type { FileRef } from '@shared/host/host'
import { useNoticesStore } from '../stores'

/** Runs a save, and says in the window's corner how it went. A cancelled dialog gives false and says nothing. */
export async function saveWithNotice(what: string, save: () => Promise<FileRef | null>): Promise<boolean> {
  const notices = useNoticesStore()
  const file = await notices.attempt(`Could not save ${what}`, save)
  if (file) notices.show('success', `Saved ${file.name}`)
  return Boolean(file)
}
