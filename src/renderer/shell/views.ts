import {
  CalendarClock,
  ChartGantt,
  FlaskConical,
  GitCompareArrows,
  GraduationCap,
  Table2,
  Zap,
} from '@lucide/vue'
import type { Component } from 'vue'
import CompareView from '../compare/CompareView.vue'
import JobsView from '../jobs/JobsView.vue'
import PlanView from '../plan/PlanView.vue'
import RulesView from '../rules/RulesView.vue'
import SolveView from '../solve/SolveView.vue'
import type { ViewName } from '../stores/navigation'
import StudyView from '../study/StudyView.vue'
import WhatIfView from '../what-if/WhatIfView.vue'

interface View {
  label: string
  icon: Component
  component: Component
  /** It needs no project. */
  standsAlone?: boolean
  /** It has its own Solve or Run button, so the top bar shows none. */
  startsRuns?: boolean
  warnsOfStalePlan?: boolean
}

export const VIEWS: Record<ViewName, View> = {
  jobs: { label: 'Jobs', icon: Table2, component: JobsView, warnsOfStalePlan: true },
  solve: { label: 'Solve', icon: Zap, component: SolveView, startsRuns: true },
  plan: { label: 'Plan', icon: ChartGantt, component: PlanView, warnsOfStalePlan: true },
  rules: { label: 'Rules', icon: CalendarClock, component: RulesView, warnsOfStalePlan: true },
  compare: { label: 'Compare', icon: GitCompareArrows, component: CompareView },
  'what-if': { label: 'What if', icon: FlaskConical, component: WhatIfView, startsRuns: true },
  study: { label: 'Study', icon: GraduationCap, component: StudyView, standsAlone: true, startsRuns: true },
}
