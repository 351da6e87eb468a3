import { computed, ref, shallowReactive, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Breakdown } from '@shared/desk/breakdown'
import { prepareReplan, type Replan } from '@shared/desk/replan'
import type { Schedule } from '@shared/desk/schedule'
import type { TodaysList } from '@shared/desk/list-scale'
import { createClock } from '@shared/model/calendar'
import type { Instance, Job } from '@shared/model/instance'
import { MS_PER_MINUTE } from '@shared/model/wall-clock'
import { problemsOf } from '../../stores'

export type NamedList = TodaysList & { name: string }

/** The replan dialog's form. Its items stay plain data, because they go on to the workers. */
export interface NewsForm {
  now: Readonly<Ref<number>>
  breakdowns: Breakdown[]
  rushOrders: Job[]
  todaysList: Ref<NamedList | undefined>

  preview: ComputedRef<Replan | { problems: string[] }>
  setNow: (moment: number | undefined) => void
  addBreakdown: () => void
  addRushOrder: () => void
}

const FIRST_GUESS_OF_DOWNTIME = 120

export function useNews(instance: Instance, schedule: Schedule): NewsForm {
  const now = ref(presentMoment(instance, schedule.finish))
  const breakdowns = shallowReactive<Breakdown[]>([])
  const rushOrders = shallowReactive<Job[]>([])
  const todaysList = shallowRef<NamedList>()

  const preview = computed(() => {
    try {
      return prepareReplan(instance, schedule.plan, {
        now: now.value,
        breakdowns,
        rushOrders,
        todaysList: todaysList.value,
      })
    } catch (error) {
      return { problems: problemsOf(error) }
    }
  })

  /** Times that were offered as "now" follow it. */
  function setNow(moment = now.value): void {
    const last = now.value
    const follow = (time: number): number => (time === last ? moment : time)
    breakdowns.forEach((item, index) => {
      if (item.from === last)
        breakdowns[index] = {
          ...item,
          from: moment,
          to: item.to > moment ? item.to : moment + item.to - last,
        }
    })
    rushOrders.forEach((job, index) => {
      rushOrders[index] = {
        ...job,
        release: follow(job.release),
        due: job.due === undefined ? undefined : follow(job.due),
      }
    })
    now.value = moment
  }

  function addBreakdown(): void {
    const from = now.value
    breakdowns.push({
      machine: instance.machines[0].id,
      from,
      to: from + FIRST_GUESS_OF_DOWNTIME,
      runningJob: 'restart',
    })
  }

  /** It begins as urgent as can be: due at once, and as heavy as the heaviest job. */
  function addRushOrder(): void {
    const taken = new Set([...instance.jobs, ...rushOrders].map(({ id }) => id))
    let number = 1
    while (taken.has(`Rush ${number}`)) number++
    const weight = instance.jobs.reduce((most, job) => Math.max(most, job.weight), 1)
    const release = now.value
    rushOrders.push({
      id: `Rush ${number}`,
      weight,
      release,
      due: release,
      times: instance.machines.map(() => null),
    })
  }

  return { now, breakdowns, rushOrders, todaysList, preview, setNow, addBreakdown, addRushOrder }
}

/** The computer's time, if the plan is under way by it; otherwise the earliest time for a replan. */
function presentMoment({ calendar, now = 0 }: Instance, finish: number): number {
  if (!calendar) return now
  const date = new Date()
  const minutes = createClock(calendar).toPlan(
    Math.floor(date.getTime() / MS_PER_MINUTE) - date.getTimezoneOffset(),
  )
  return minutes >= now && minutes <= finish ? minutes : now
}
