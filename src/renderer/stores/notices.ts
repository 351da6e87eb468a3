import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { InputError, messageOf } from '@shared/model/input-error'
import type { Tone } from '../ui/tone'

const LINGER_MS = 6000
const MOST_NOTICES = 3

interface Notice {
  id: number
  tone: Tone
  title: string
  details: string[]
}

export function problemsOf(error: unknown): string[] {
  return error instanceof InputError ? error.problems : [messageOf(error)]
}

/** Messages at the foot of the window. Good news leaves by itself; warnings and errors wait to be read. */
export const useNoticesStore = defineStore('notices', () => {
  const all = shallowRef<Notice[]>([])
  let lastId = 0

  function show(tone: Tone, title: string, details: string[] = []): void {
    const id = ++lastId
    const others = all.value.filter((notice) => notice.title !== title)
    all.value = [...others, { id, tone, title, details }].slice(-MOST_NOTICES)
    if (tone === 'info' || tone === 'success') setTimeout(() => dismiss(id), LINGER_MS)
  }

  function dismiss(id: number): void {
    all.value = all.value.filter((notice) => notice.id !== id)
  }

  function dismissErrors(): void {
    all.value = all.value.filter(({ tone }) => tone !== 'danger')
  }

  /** Runs an action. If it throws, shows why under the title `failure` and gives undefined. */
  async function attempt<T>(failure: string, action: () => T | Promise<T>): Promise<T | undefined> {
    all.value = all.value.filter((notice) => notice.title !== failure)
    try {
      return await action()
    } catch (error) {
      show('danger', failure, problemsOf(error))
      return undefined
    }
  }

  return { all, show, dismiss, dismissErrors, attempt }
})
