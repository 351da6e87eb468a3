import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Instance } from '@shared/model/instance'
import { mean } from '@shared/model/sums'
import type { Batch } from '@shared/runs/batch'
import {
  changesFor,
  isTradeOff,
  questionsFor,
  suggestedQuestion,
  suggestedSeconds,
  type Question,
} from '@shared/what-if/questions'
import { runTradeOff, type Curve, type TradeOff } from '@shared/what-if/trade-off'
import { describeChange, type Change } from '@shared/what-if/variants'
import { runWhatIf, takeVariant, type Answer, type Variant, type WhatIf } from '@shared/what-if/what-if'
import { host } from '../host'
import { problemsOf, useNoticesStore, useProjectStore, useRunStore } from '../stores'
import { useBatch } from '../stores/use-batch'

const NO_CURVE: Curve = { points: [], fraction: 0, problems: [] }

export const useWhatIfStore = defineStore('what-if', () => {
  const project = useProjectStore()
  const planner = useRunStore()
  const notices = useNoticesStore()

  /** The user's choices; null leaves them to the suggestions. */
  const chosenQuestion = shallowRef<Question | null>(null)
  const chosenSeconds = shallowRef<number | null>(null)
  const problems = shallowRef<string[]>([])
  /** What the variants or the curve answer. */
  const asked = shallowRef<WhatIf | TradeOff | null>(null)
  const variants = shallowRef<Variant[]>([])
  const curve = shallowRef(NO_CURVE)
  const applied = shallowRef<{ change: Change; instance: Instance } | null>(null)

  const kinds = computed(() => questionsFor(project.instance!))
  const question = computed(() =>
    chosenQuestion.value && kinds.value.includes(chosenQuestion.value.kind)
      ? chosenQuestion.value
      : suggestedQuestion(project.instance!, kinds.value[0]),
  )
  const seconds = computed(() => chosenSeconds.value ?? suggestedSeconds(project.instance!))
  const fraction = computed(() =>
    variants.value.length > 0 ? mean(variants.value.map((one) => one.fraction)) : curve.value.fraction,
  )
  const { isRunning, run, stop } = useBatch('what-if', fraction)

  const appliedChange = computed(() =>
    applied.value?.instance === project.instance ? applied.value.change : null,
  )
  /** Applying an answer to older data would undo the edits since. */
  const isOutdated = computed(
    () => asked.value !== null && asked.value.instance !== project.instance && !appliedChange.value,
  )
  const whyNotApply = computed(() => {
    if (isOutdated.value) return 'The data has changed since: try again first.'
    return planner.isRunning && 'A run is under way.'
  })

  async function start(): Promise<void> {
    problems.value = []
    try {
      await run((workers) => ask(question.value, workers))
    } catch (error) {
      problems.value = problemsOf(error)
    }
  }

  function ask(question: Question, workers: number): Batch {
    const instance = project.instance!
    const inquiry = {
      instance,
      seconds: seconds.value,
      seed: planner.settings.seed,
      startPlan: project.plan ?? undefined,
    }
    if (isTradeOff(question)) {
      const tradeOff = { ...inquiry, against: question.kind }
      reset(tradeOff)
      return runTradeOff(host.solve, tradeOff, workers, (latest) => {
        if (asked.value === tradeOff) curve.value = latest
      })
    }
    const whatIf = {
      ...inquiry,
      changes: changesFor(instance, question),
      objective: project.objective!.measures,
    }
    reset(whatIf)
    return runWhatIf(host.solve, whatIf, workers, (latest) => {
      if (asked.value === whatIf) variants.value = latest
    })
  }

  function reset(next: WhatIf | TradeOff | null): void {
    asked.value = next
    applied.value = null
    variants.value = []
    curve.value = NO_CURVE
  }

  /** Makes a variant the project's data and its plan the current one, as one step of undo. */
  function apply(change: Change, answer: Answer): void {
    const label = describeChange(change)
    void notices.attempt('The change was refused', () => {
      const { instance, plan } = takeVariant(asked.value!.instance, change, answer)
      project.edit(label, instance, plan)
      applied.value = { change, instance: project.instance! }
      const next =
        project.planState === 'current'
          ? 'Its plan is now the current one.'
          : 'The working hours changed with it: update the plan.'
      notices.show('success', `Applied: ${label}`, [next])
    })
  }

  function takePlan({ plan }: Answer): void {
    project.setPlan('Take a plan from the trade-off', plan)
  }

  watch(
    () => project.opening,
    () => {
      stop()
      reset(null)
      chosenQuestion.value = chosenSeconds.value = null
      problems.value = []
    },
    { flush: 'sync' },
  )

  return {
    chosenQuestion,
    chosenSeconds,
    kinds,
    question,
    seconds,
    problems,
    asked,
    variants,
    curve,
    fraction,
    isRunning,
    isOutdated,
    whyNotApply,
    appliedChange,
    start,
    stop,
    apply,
    takePlan,
  }
})
