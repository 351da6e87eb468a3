import type { Ref } from 'vue'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { Lanes } from './lanes'
import type { Carry } from './use-carry'
import type { Viewport } from './use-viewport'

export const ZOOM_STEP = 1.6

/** What the pointer and the keyboard act on. */
export interface Controls {
  schedule: Readonly<Ref<Schedule>>
  lanes: Readonly<Ref<Lanes>>
  viewport: Viewport
  carry: Carry
  selected: Ref<ScheduledJob | undefined>
  isEditable: () => boolean
}
