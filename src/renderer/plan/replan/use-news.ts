import { computed, ref, shallowReactive, shallowRef, type ComputedRef, type Ref } from 'vue'
import { freeze } from '@shared/desk/freeze'
import { freeOrderId, jobsOf, type NewOrder } from '@shared/desk/new-order'
import type { Breakdown, News, Revision, TodaysList } from '@shared/desk/news'
import { reviseBy } from '@shared/desk/replan'
import type { Schedule } from '@shared/desk/schedule'
import { shopStateOf, type ShopState } from '@shared/desk/shop-state'
import { formatCount } from '@shared/model/format'
import type { Instance, Progress } from '@shared/model/instance'
import { timeWords } from '@shared/model/time-words'
import { problemsOf } from '../../stores'
import { presentMoment } from './present-moment'

export type NamedList = TodaysList & { name: string }

/** The replan dialog's form. Its items stay plain data, because they go on to the workers. */
export interface NewsForm {
  now: Readonly<Ref<number>>
  /** Its clock minutes, in a plan with dates. */
  statedNow: Readonly<Ref<number | undefined>>
  corrections: Map<string, Progress | null>
  breakdowns: Breakdown[]
  rushOrders: NewOrder[]
  todaysList: Ref<NamedList | undefined>
  leavesFinished: Ref<boolean>
  frozenHours: Ref<number | undefined>

  state: ComputedRef<ShopState>
  preview: ComputedRef<(Revision & { frozen?: Instance }) | { problems: string[] }>
  setNow: (moment: number | undefined, stated?: number) => void
  addBreakdown: () => void
  addRushOrder: () => void
}

const FIRST_GUESS_OF_DOWNTIME = 120

export function useNews(schedule: Schedule): NewsForm {
  const { instance } = schedule
  const present = presentMoment(instance, schedule.finish)
  const now = ref(present.now)
  const statedNow = ref(present.stated?.now)
  const corrections = shallowReactive(new Map<string, Progress | null>())
  const breakdowns = shallowReactive<Breakdown[]>([])
  const rushOrders = shallowReactive<NewOrder[]>([])
  const todaysList = shallowRef<NamedList>()
  const leavesFinished = ref(false)
  const frozenHours = ref<number>()

  const news = computed((): News => ({
    now: now.value,
    stated: statedNow.value === undefined ? undefined : { now: statedNow.value },
    corrections: new Map(corrections),
    breakdowns: [...breakdowns],
    rushOrders: rushOrders.flatMap(jobsOf),
    todaysList: todaysList.value,
    leavesFinished: leavesFinished.value,
  }))
  const state = computed(() => shopStateOf(schedule, news.value))
  const preview = computed(() => {
    try {
      const revision = reviseBy(schedule, news.value, state.value)
      return frozenHours.value ? withFrozen(revision, now.value + 60 * frozenHours.value) : revision
    } catch (error) {
      return { problems: problemsOf(error) }
    }
  })

  function withFrozen({ instance, notes }: Revision, until: number): Revision & { frozen: Instance } {
    const frozen = freeze(instance, schedule.plan, until)
    const note = `Frozen until ${timeWords(instance).moment(until, 'end')}: ${formatCount(frozen.jobs.length, 'job')}.`
    return { instance, notes: [...notes, note], frozen: frozen.instance }
  }

  /** Times that were offered as "now" follow it. */
  function setNow(moment = now.value, stated?: number): void {
    const last = now.value
    const follow = (time: number): number => (time === last ? moment : time)
    breakdowns.forEach((item, index) => {
      const to = item.to > moment ? item.to : moment + item.to - last
      if (item.from === last)
        breakdowns[index] = { ...item, from: moment, to, stated: { ...item.stated, from: stated } }
    })
    rushOrders.forEach((order, index) => {
      const due = order.due === undefined ? undefined : follow(order.due)
      const release = order.release === last ? stated : order.stated?.release
      rushOrders[index] = {
        ...order,
        release: follow(order.release),
        due,
        stated: { ...order.stated, release },
      }
    })
    now.value = moment
    statedNow.value = stated
  }

  function addBreakdown(): void {
    const from = now.value
    breakdowns.push({
      machine: instance.machines[0].id,
      from,
      to: from + FIRST_GUESS_OF_DOWNTIME,
      stated: { from: statedNow.value },
      runningJob: 'pause',
    })
  }

  /** It begins as urgent as can be: due at once, and as heavy as the heaviest job. */
  function addRushOrder(): void {
    rushOrders.push({
      id: freeOrderId('Rush', instance, rushOrders),
      weight: instance.jobs.reduce((most, job) => Math.max(most, job.weight), 1),
      release: now.value,
      due: now.value,
      stated: { release: statedNow.value },
      steps: [{ times: instance.machines.map(() => null) }],
    })
  }

  const fields = {
    now,
    statedNow,
    corrections,
    breakdowns,
    rushOrders,
    todaysList,
    leavesFinished,
    frozenHours,
  }
  return { ...fields, state, preview, setNow, addBreakdown, addRushOrder }
}
