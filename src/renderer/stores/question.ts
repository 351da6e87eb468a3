import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

export interface Question<Answer extends string> {
  title: string
  text: string
  details?: string[]
  /** The first is the main one. */
  answers: { value: Answer; label: string; destructive?: boolean }[]
}

/** A question that the user must answer before work goes on. */
export const useQuestionStore = defineStore('question', () => {
  const current = shallowRef<Question<string> | null>(null)
  let settle: ((answer: string | null) => void) | undefined

  /** Gives null when the question is closed, or is displaced by another. */
  function ask<Answer extends string>(question: Question<Answer>): Promise<Answer | null> {
    answer(null)
    current.value = question
    return new Promise((resolve) => (settle = resolve as typeof settle))
  }

  function answer(value: string | null): void {
    settle?.(value)
    settle = undefined
    current.value = null
  }

  return { current, ask, answer }
})
