import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { ListFile } from '@shared/import/files/join-files'
import type { ImportOptions, ImportResult, PreviewOptions } from '@shared/import/options'
import type { Preview } from '@shared/import/preview/preview'
import {
  parseRemembered,
  withRemembered,
  type RememberedMappings,
} from '@shared/import/mapping/remembered-mappings'
import { formatWallClock, MS_PER_MINUTE } from '@shared/model/wall-clock'
import { host } from '../host'
import { useNoticesStore } from '../stores/notices'
import { PreviewClient } from './preview-client'

interface Visit {
  client: PreviewClient
  /** The key under which the corrections are remembered. */
  headers?: string
  /** The latest reading asked for. */
  reading?: Promise<void>
  resolve(result: ImportResult | null): void
  reject(error: unknown): void
}

/** A list, of one file or several, on its way in: read in a worker, shown, corrected, and then accepted or cancelled. */
export const useImportStore = defineStore('import', () => {
  const notices = useNoticesStore()
  const fileNames = shallowRef<string[]>([])
  const isOpen = shallowRef(false)
  const preview = shallowRef<Preview>()
  const options = shallowRef<PreviewOptions>({})
  /** What the caller has settled. */
  const given = shallowRef<ImportOptions>({})
  /** The options before each change. */
  const history = shallowRef<PreviewOptions[]>([])
  const canUndo = computed(() => history.value.length > 0)
  const isRemembered = shallowRef(false)
  let visit: Visit | undefined

  /** Gives null when the user cancels, and rejects with an `InputError` for a file that cannot be shown. */
  function read(files: ListFile[], settled: ImportOptions = {}): Promise<ImportResult | null> {
    cancel()
    fileNames.value = files.map(({ name }) => name)
    given.value = settled
    history.value = []
    options.value = { ...settled, today: startOfThisHour() }
    return new Promise((resolve, reject) => {
      const own: Visit = { client: new PreviewClient(), resolve, reject }
      visit = own
      open(own, files).catch((error) => own === visit && end()?.reject(error))
    })
  }

  async function open(own: Visit, files: ListFile[]): Promise<void> {
    // A quick file goes straight to its preview, with no flash of "Reading".
    setTimeout(() => (isOpen.value ||= own === visit), 400)
    const remembered = await rememberedMappings().catch(() => [])
    const opened = await own.client.open(files, options.value, remembered)
    if ('result' in opened) {
      if (opened.result.notices.length > 0) notices.show('warning', 'Check the names', opened.result.notices)
      return end()?.resolve(opened.result)
    }
    own.headers = opened.headers
    isRemembered.value = opened.isRemembered
    options.value = { ...options.value, mapping: opened.preview.corrections }
    preview.value = opened.preview
    isOpen.value = true
  }

  function change(changes: PreviewOptions): void {
    history.value = [...history.value, options.value]
    readWith({ ...options.value, ...changes })
  }

  function undo(): void {
    readWith(history.value.at(-1)!)
    history.value = history.value.slice(0, -1)
  }

  function readWith(changed: PreviewOptions): void {
    const own = visit
    if (!own) return
    options.value = changed
    own.reading = notices.attempt('The list could not be read again', async () => {
      preview.value = await own.client.preview(options.value)
    })
  }

  async function accept(): Promise<void> {
    await visit?.reading
    const result = preview.value?.result
    const { mapping = {} } = options.value
    const own = result && end()
    if (!own) return
    const { headers } = own
    if (headers && (isRemembered.value || Object.values(mapping).some((value) => value !== undefined))) {
      await notices.attempt('The corrections could not be remembered', async () =>
        host.writeStore('mappings', withRemembered(await rememberedMappings(), headers, mapping)),
      )
    }
    own.resolve(result)
  }

  function cancel(): void {
    end()?.resolve(null)
  }

  function end(): Visit | undefined {
    const ended = visit
    ended?.client.close()
    visit = undefined
    isOpen.value = false
    preview.value = undefined
    return ended
  }

  return {
    fileNames,
    isOpen,
    preview,
    options,
    given,
    isRemembered,
    canUndo,
    read,
    change,
    undo,
    accept,
    cancel,
  }
})

async function rememberedMappings(): Promise<RememberedMappings> {
  return parseRemembered(await host.readStore('mappings'))
}

function startOfThisHour(): string {
  const now = new Date()
  return formatWallClock(
    Date.UTC(now.getFullYear(), now.getMonth(), now.getDate(), now.getHours()) / MS_PER_MINUTE,
  )
}
