import { defineStore } from 'pinia'
import { watch } from 'vue'
import { formatCount } from '@shared/model/format'
import { formatLateCount } from '@shared/model/measure-words'
import type { Project } from '@shared/project/project'
import { parseProject, projectToJson } from '@shared/project/project-file'
import { host } from '../host'
import { useDocumentStore } from './document'
import { useLastShopStore } from './last-shop'
import { problemsOf, useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useQuestionStore } from './question'
import { useRunStore } from './run'

const LEAST_PAUSE_MS = 1000
/** Copying a large project may take one part in this many of the window's time. */
const PAUSE_PER_WORK = 50

/** Keeps a copy of unsaved work with the host, and offers it after a crash. */
export const useRecoveryStore = defineStore('recovery', () => {
  const project = useProjectStore()
  const run = useRunStore()
  const document = useDocumentStore()
  const notices = useNoticesStore()
  const lastShop = useLastShopStore()
  const question = useQuestionStore()

  let state: 'off' | 'idle' | 'copying' | 'behind' = 'off'
  let hasFailed = false
  const isOff = (): boolean => state === 'off'

  /** Offers the copy that a crash left, and only then begins to write over it. */
  async function start(): Promise<void> {
    const left = await notices.attempt('Your unsaved work could not be restored', async () => {
      const text = await host.readStore('recovery')
      return text === null ? null : parseProject(text)
    })
    if (left) await offer(left)
    state = 'idle'
    watch([() => project.content, () => run.livePlan, () => document.unsaved], keepUp)
    if (document.unsaved) void keepUp()
  }

  async function offer(left: Project): Promise<void> {
    const answer = await question.ask({
      title: 'Restore your unsaved work?',
      text: `Loadmax closed before ${left.name} was saved. ${describe(left)}`,
      answers: [
        { value: 'restore', label: 'Restore' },
        { value: 'discard', label: 'Discard', destructive: true },
      ],
    })
    // Closing the question restores too: only a plain "Discard" may lose work.
    if (answer === 'discard') await store(null)
    else await document.open(left, { isOnlyCopy: true })
  }

  /** Copies at once, and then no more often than the pause allows. Writing and sending each take a turn of their own. */
  async function keepUp(): Promise<void> {
    if (state === 'copying') state = 'behind'
    if (state !== 'idle') return
    state = 'copying'
    await nextTask()
    const began = performance.now()
    const content = document.unsaved ? run.projectSoFar('crashed') : null
    const text = content && projectToJson(content)
    const pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * (performance.now() - began))
    await nextTask()
    // The window may have begun to close meanwhile, and the copy must then stay away.
    if (!isOff()) await store(text)
    setTimeout(endPause, pause)
  }

  function endPause(): void {
    const isBehind = state === 'behind'
    if (state !== 'off') state = 'idle'
    if (isBehind) void keepUp()
  }

  async function store(text: string | null): Promise<void> {
    try {
      await host.writeStore('recovery', text)
      hasFailed = false
    } catch (error) {
      if (!hasFailed) notices.show('warning', 'Unsaved work is not safe from a crash', problemsOf(error))
      hasFailed = true
    }
  }

  /** Whether the window may close. If so, the work is saved or given up, and the copy goes. */
  async function mayClose(): Promise<boolean> {
    // A copy that is still on offer stays for the next visit.
    if (state === 'off') return true
    if (!(await document.mayLeave())) return false
    state = 'off'
    await Promise.all([store(null), lastShop.remember()])
    return true
  }

  return { start, mayClose }
})

/** Lets the window draw, and answer the user, before more work. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}

function describe({ desk, runs }: Project): string {
  const jobs = formatCount(desk.data.instance.jobs.length, 'job')
  const last = runs.at(-1)
  if (last?.ending === 'crashed') {
    return `It has ${jobs} and the best plan of the run that was under way, with ${formatLateCount(last.result.measures.lateJobs, desk.data.instance)}.`
  }
  return `It has ${jobs} and ${formatCount(runs.length, 'run')}.`
}
