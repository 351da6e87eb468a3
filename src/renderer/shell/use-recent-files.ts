import { shallowRef, watch, type ShallowRef } from 'vue'
import { host } from '../host'
import { useDocumentStore, useProjectStore } from '../stores'

const MOST_FILES = 5

interface RecentFile {
  name: string
  handle: string
}

export function useRecentFiles(): ShallowRef<RecentFile[]> {
  const project = useProjectStore()
  const document = useDocumentStore()
  const files = shallowRef<RecentFile[]>([])

  watch(
    [() => project.opening, () => document.file],
    async () => {
      const recent = await host.recentFiles()
      files.value = recent.filter((file): file is RecentFile => file.handle !== null).slice(0, MOST_FILES)
    },
    { immediate: true },
  )
  return files
}
