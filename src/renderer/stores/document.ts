import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { PROJECT_EXTENSION } from '@shared/host/file-kinds'
import type { FileRef } from '@shared/host/host'
import type { Instance } from '@shared/model/instance'
import { createProject, type Project } from '@shared/project/project'
import { projectToJson } from '@shared/project/project-file'
import { host } from '../host'
import { useLastShopStore } from './last-shop'
import { useNavigationStore } from './navigation'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useQuestionStore } from './question'
import { useRunStore } from './run'

const SAVED_PARTS = ['desk', 'runs', 'aim', 'display'] as const

export function withoutExtension(fileName: string): string {
  return fileName.replace(/(?<=.)\.\w+$/, '')
}

/** The project as a file: where it is saved, and whether work would be lost with it. */
export const useDocumentStore = defineStore('document', () => {
  const project = useProjectStore()
  const run = useRunStore()
  const notices = useNoticesStore()
  const question = useQuestionStore()
  const lastShop = useLastShopStore()
  const navigation = useNavigationStore()

  const file = shallowRef<FileRef | null>(null)
  /** The state that can be had again from a file: the saved project, or the job list as it was read. */
  const safe = shallowRef<Project | null>(null)

  const unsaved = computed(() => {
    const { content } = project
    const isSafe = SAVED_PARTS.every((part) => content?.[part] === safe.value?.[part])
    return run.isRunning || !isSafe
  })

  /** Whether the project may be closed or replaced; asks when that would lose work. */
  async function mayLeave(): Promise<boolean> {
    if (!unsaved.value) return true
    const answer = await question.ask({
      title: `Save your work on ${project.name}?`,
      text: run.isRunning
        ? 'A run is under way and will be stopped. Saving keeps its best plan so far.'
        : 'Your changes and runs are lost unless you save them.',
      answers: [
        { value: 'save', label: 'Save' },
        { value: 'discard', label: "Don't save", destructive: true },
        { value: 'cancel', label: 'Cancel' },
      ],
    })
    return answer === 'save' ? save() : answer === 'discard'
  }

  /** `from` is the project's own file, and `isOnlyCopy` marks a project that no file holds. */
  async function open(
    next: Project,
    { from, isOnlyCopy }: { from?: FileRef; isOnlyCopy?: boolean } = {},
  ): Promise<boolean> {
    if (!(await mayLeave())) return false
    project.open(next)
    notices.dismissErrors()
    void lastShop.remember()
    file.value = from ?? null
    safe.value = isOnlyCopy ? null : next
    navigation.go(project.planState === 'current' ? 'plan' : 'jobs')
    return true
  }

  function openInstance(name: string, instance: Instance): Promise<boolean> {
    return open(createProject(name, instance))
  }

  async function write(handle?: string): Promise<boolean> {
    const content = run.projectSoFar('stopped')
    if (!content) return false
    const { opening } = project
    const written = await notices.attempt('The project was not saved', () =>
      host.saveFile({
        kind: 'project',
        suggestedName: `${content.name}.${PROJECT_EXTENSION}`,
        bytes: new TextEncoder().encode(projectToJson(content)),
        handle,
      }),
    )
    if (!written) return false
    if (opening === project.opening) {
      file.value = written
      safe.value = content
      void lastShop.remember()
      project.rename(withoutExtension(written.name))
    }
    notices.show('success', `Saved ${written.name}`)
    return true
  }

  const save = (): Promise<boolean> => write(file.value?.handle ?? undefined)
  const saveAs = (): Promise<boolean> => write()

  return { file, unsaved, mayLeave, open, openInstance, save, saveAs }
})
