import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { parseProject } from '@shared/project/project-file'
import { useDocumentStore, useNoticesStore, useProjectStore, useRunStore } from '../../../src/renderer/stores'
import { usePreferencesStore } from '../../../src/renderer/stores/preferences'
import { useQuestionStore } from '../../../src/renderer/stores/question'
import { useRecoveryStore } from '../../../src/renderer/stores/recovery'
import { host, world } from './fake-host'
import { BEST, POOR, relaunch, SHOP, withFirstJob } from './shop'

vi.mock('../../../src/renderer/host', () => import('./fake-host'))

const settle = () => vi.advanceTimersByTimeAsync(5000)
const edit = () => useProjectStore().edit('Due', withFirstJob({ due: 5 }))

async function answering<T>(answer: string | null, asking: Promise<T>) {
  await settle()
  expect(useQuestionStore().current).not.toBeNull()
  useQuestionStore().answer(answer)
  return asking
}

beforeEach(async () => {
  vi.useFakeTimers()
  world.stored.clear()
  relaunch()
  await useRecoveryStore().start()
  await useDocumentStore().openInstance('Shop', SHOP)
})
afterEach(() => void vi.clearAllTimers())

describe('saving', () => {
  it('asks for a place once, and then writes to the same file', async () => {
    const document = useDocumentStore()
    edit()
    expect(document.unsaved).toBe(true)
    await document.save()
    expect([document.unsaved, useProjectStore().name]).toEqual([false, 'Week 12'])
    await document.save()
    await document.saveAs()
    expect(world.saved.map(({ handle }) => handle)).toEqual([undefined, 'week-12', undefined])
  })

  it.each(['cancel', null])('keeps unsaved work open on the answer %s', async (answer) => {
    edit()
    expect(await answering(answer, useDocumentStore().openInstance('Other', SHOP))).toBe(false)
    expect(useProjectStore().name).toBe('Shop')
  })

  it('keeps the work open, and says why, when the save fails', async () => {
    edit()
    host.saveFile.mockRejectedValueOnce(new Error('The disk is full.'))
    expect(await answering('save', useRecoveryStore().mayClose())).toBe(false)
    expect(useNoticesStore().all).toMatchObject([{ tone: 'danger', details: ['The disk is full.'] }])
    expect(world.stored.has('recovery')).toBe(true)
  })

  it('includes the best plan of a run under way', async () => {
    void useRunStore().solve()
    world.runs[0].report({ plan: BEST, cost: 10 })
    await useDocumentStore().save()
    const saved = parseProject(new TextDecoder().decode(world.saved[0].bytes))
    expect([saved.desk.planned?.plan, saved.runs[0].ending]).toEqual([BEST, 'stopped'])
  })
})

describe('recovery', () => {
  it.each(['restore', null])('brings back the latest plan of a run on the answer %s', async (answer) => {
    void useRunStore().solve()
    world.runs[0].report({ plan: POOR, cost: 30 })
    await vi.advanceTimersByTimeAsync(1)
    world.runs[0].report({ plan: BEST, cost: 10 })
    await settle()
    relaunch()
    await answering(answer, useRecoveryStore().start())
    expect([useProjectStore().plan, useDocumentStore().unsaved]).toEqual([BEST, true])
  })

  it('keeps the copy when the window closes before the offer is answered', async () => {
    edit()
    await settle()
    relaunch()
    void useRecoveryStore().start()
    await settle()
    expect([await useRecoveryStore().mayClose(), world.stored.has('recovery')]).toEqual([true, true])
  })

  it('drops the copy once the work is saved or knowingly given up', async () => {
    edit()
    await settle()
    expect(world.stored.has('recovery')).toBe(true)
    await useDocumentStore().save()
    await settle()
    expect(world.stored.has('recovery')).toBe(false)
    edit()
    expect(await answering('discard', useRecoveryStore().mayClose())).toBe(true)
    await settle()
    expect(world.stored.has('recovery')).toBe(false)
  })

  it('says so when the copy is damaged, and goes on', async () => {
    relaunch()
    world.stored.set('recovery', '{"format":"loadmax-pro')
    await useRecoveryStore().start()
    expect(useNoticesStore().all[0].details[0]).toMatch('damaged')
  })
})

it('keeps the theme and the settings between visits', async () => {
  await usePreferencesStore().restore()
  usePreferencesStore().theme = 'dark'
  useRunStore().configure({ timeLimit: 12 })
  await settle()
  relaunch()
  await usePreferencesStore().restore()
  expect([usePreferencesStore().theme, useRunStore().settings.timeLimit]).toEqual(['dark', 12])
})
