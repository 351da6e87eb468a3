import { fileFrom } from '../export/file-worker'
import { saveWithNotice } from '../export/save-file'
import { host } from '../host'
import { useProjectStore } from '../stores'

/** A model can run to many megabytes, so it is written off the window's thread. */
export async function exportLp(): Promise<void> {
  const { instance, name } = useProjectStore()
  await saveWithNotice('the LP file', async () => {
    const worker = new Worker(new URL('./lp-worker.ts', import.meta.url), { type: 'module' })
    return host.saveFile({ kind: 'lp', suggestedName: `${name}.lp`, bytes: await fileFrom(worker, instance) })
  })
}
