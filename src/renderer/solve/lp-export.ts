import { ref, type Ref } from 'vue'
import type { Instance } from '@shared/model/instance'
import { saveWithNotice } from '../export/save-file'
import { host } from '../host'
import { useProjectStore } from '../stores'
import type { LpReply } from './lp-worker'

/** A model can run to many megabytes, so it is written off the window's thread. */
function writeLp(instance: Instance): Promise<Uint8Array> {
  const worker = new Worker(new URL('./lp-worker.ts', import.meta.url), { type: 'module' })
  return new Promise<Uint8Array>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<LpReply>) =>
      'bytes' in data ? resolve(data.bytes) : reject(new Error(data.error))
    worker.onerror = () => reject(new Error('The model could not be written.'))
    worker.postMessage(instance)
  }).finally(() => worker.terminate())
}

export function useLpExport(): { isExporting: Ref<boolean>; exportLp: () => Promise<void> } {
  const project = useProjectStore()
  const isExporting = ref(false)

  async function exportLp(): Promise<void> {
    const { instance, name } = project
    if (!instance) return
    isExporting.value = true
    await saveWithNotice('the LP file', async () =>
      host.saveFile({ kind: 'lp', suggestedName: `${name}.lp`, bytes: await writeLp(instance) }),
    )
    isExporting.value = false
  }

  return { isExporting, exportLp }
}
