import { defineStore } from 'pinia'
import { ref } from 'vue'

export type ViewName = 'jobs' | 'solve' | 'plan' | 'rules' | 'compare' | 'what-if' | 'study'

export const useNavigationStore = defineStore('navigation', () => {
  const view = ref<ViewName>('jobs')

  function go(next: ViewName): void {
    view.value = next
  }
  return { view, go }
})
