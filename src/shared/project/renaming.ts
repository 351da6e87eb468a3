import type { Instance } from '../model/instance'
import { changeJob, changeMachine } from './edits'
import type { Planned } from './project'

export interface Renaming {
  kind: 'job' | 'machine'
  from: string
  to: string
}

/** A plan and its data under a new id. One that knows that id already, of something since removed, cannot follow. */
export function withNewId(planned: Planned, { kind, from, to }: Renaming): Planned {
  const { instance, revision } = planned.data
  if ((kind === 'job' ? instance.jobs : instance.machines).some(({ id }) => id === to)) return planned
  const renamed: Instance = (kind === 'job' ? changeJob : changeMachine)(instance, from, { id: to })
  return {
    plan: planned.plan.map((row) => (row[kind] === from ? { ...row, [kind]: to } : row)),
    data: { instance: renamed, revision },
  }
}
