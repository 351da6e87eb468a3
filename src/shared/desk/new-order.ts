import type { Instance, Job } from '../model/instance'
import { inStepOrder, orderOf } from '../model/steps'
import { withoutEmpty } from '../model/without-empty'

/** An order as the planner enters it: a rush order, or one that a customer asks about. */
export interface NewOrder extends Pick<Job, 'id' | 'weight' | 'release' | 'due' | 'stated' | 'extra'> {
  /** One after the other. */
  steps: NewStep[]
}

export interface NewStep extends Pick<Job, 'family' | 'times' | 'tools'> {
  /** Minutes from the end of the step before. */
  wait?: number
}

/** Steps are numbered 10, 20, … as routings do. The due date and the weight go to the last. */
export function jobsOf({ id, weight, release, due, stated, extra, steps }: NewOrder): Job[] {
  const idOf = (at: number): string => (steps.length === 1 ? id : `${id}/${10 * (at + 1)}`)
  return steps.map(({ wait, ...step }, at) =>
    withoutEmpty({
      ...step,
      id: idOf(at),
      order: steps.length > 1 ? id : undefined,
      release,
      stated: withoutEmpty({ release: stated?.release }),
      extra,
      after: at > 0 ? [withoutEmpty({ job: idOf(at - 1), wait })] : undefined,
      ...(at === steps.length - 1 ? { weight, due, stated: withoutEmpty({ ...stated }) } : { weight: 1 }),
    }),
  )
}

/** The steps and own columns of an order of the list, to begin a like one from. */
export function patternOf({ jobs }: Instance, order: string): Pick<NewOrder, 'steps' | 'extra'> | undefined {
  const own = inStepOrder(jobs.filter((job) => orderOf({ jobs }, job) === order))
  const steps = own.map(({ family, times, tools, after }, at): NewStep => {
    const wait = after?.find(({ job }) => job === own[at - 1]?.id)?.wait
    return withoutEmpty({ family, times, tools, wait })
  })
  return own.length > 0 ? { steps, extra: own.at(-1)!.extra } : undefined
}

/** `Rush 1`, or the next number that no order has. */
export function freeOrderId(stem: string, { jobs }: Instance, others: NewOrder[] = []): string {
  const taken = new Set([...jobs.flatMap(({ id, order }) => [id, order]), ...others.map(({ id }) => id)])
  let number = 1
  while (taken.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}
