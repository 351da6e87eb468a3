import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Instance } from '@shared/model/instance'
import { changesFor, suggestedQuestion, suggestedSeconds, type Question } from '@shared/what-if/questions'
import { applyChange, describeChange } from '@shared/what-if/variants'
import { runWhatIf, type Variant, type WhatIf } from '@shared/what-if/what-if'
import { host } from '../host'
import { problemsOf, useNoticesStore, useProjectStore, useRunStore } from '../stores'
import { useBatch } from '../study/use-batch'

export const useWhatIfStore = defineStore('what-if', () => {
  const project = useProjectStore()
  const planner = useRunStore()
  const notices = useNoticesStore()

  /** The user's choices; null leaves them to the suggestions. */
  const chosenQuestion = shallowRef<Question | null>(null)
  const chosenSeconds = shallowRef<number | null>(null)
  const problems = shallowRef<string[]>([])
  /** What the variants answer. */
  const asked = shallowRef<WhatIf | null>(null)
  const variants = shallowRef<Variant[]>([])
  const applied = shallowRef<{ variant: Variant; instance: Instance } | null>(null)

  const question = computed(() => {
    const instance = project.instance!
    return (
      chosenQuestion.value ?? suggestedQuestion(instance, instance.periodLength ? 'loadMax' : 'add-machine')
    )
  })
  const seconds = computed(() => chosenSeconds.value ?? suggestedSeconds(project.instance!))
  const fraction = computed(() =>
    variants.value.reduce((sum, one) => sum + one.fraction / variants.value.length, 0),
  )
  const { isRunning, run, stop } = useBatch('what-if', fraction)

  const appliedChange = computed(() =>
    applied.value?.instance === project.instance ? applied.value.variant.change : null,
  )
  /** Applying an answer to older data would undo the edits since. */
  const isOutdated = computed(
    () => asked.value !== null && asked.value.instance !== project.instance && !appliedChange.value,
  )

  async function start(): Promise<void> {
    const instance = project.instance!
    problems.value = []
    try {
      const changes = changesFor(instance, question.value)
      const whatIf = {
        instance,
        changes,
        seconds: seconds.value,
        seed: planner.settings.seed,
        startPlan: project.plan ?? undefined,
      }
      await run((workers) => {
        asked.value = whatIf
        applied.value = null
        return runWhatIf(host.solve, whatIf, workers, (latest) => {
          if (asked.value === whatIf) variants.value = latest
        })
      })
    } catch (error) {
      problems.value = problemsOf(error)
    }
  }

  /** Makes a variant the project's data and its plan the current one, as one step of undo. */
  function apply(variant: Variant): void {
    const instance = applyChange(asked.value!.instance, variant.change)
    const label = describeChange(variant.change)
    project.edit(label, instance, variant.answer?.plan)
    applied.value = { variant, instance }
    notices.show('success', `Applied: ${label}`, ['Its plan is now the current one.'])
  }

  watch(
    () => project.opening,
    () => {
      stop()
      chosenQuestion.value = chosenSeconds.value = asked.value = applied.value = null
      variants.value = []
      problems.value = []
    },
    { flush: 'sync' },
  )

  return {
    chosenQuestion,
    chosenSeconds,
    question,
    seconds,
    problems,
    asked,
    variants,
    fraction,
    isRunning,
    isOutdated,
    appliedChange,
    start,
    stop,
    apply,
  }
})
