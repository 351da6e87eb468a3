import { defineStore } from 'pinia'
import { parseShop, shopOf, shopToJson, type KeptShop } from '@shared/project/kept-shop'
import { offerShop } from '@shared/project/next-list'
import type { Project } from '@shared/project/project'
import { host } from '../host'
import { problemsOf, useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useQuestionStore } from './question'

/** The shop of the open project or, before one is open, of the last. */
export const useLastShopStore = defineStore('last-shop', () => {
  const project = useProjectStore()
  const question = useQuestionStore()
  const notices = useNoticesStore()

  async function remember(): Promise<void> {
    if (!project.content) return
    try {
      await host.writeStore('shop', shopToJson(shopOf(project.content)))
    } catch (error) {
      notices.show('warning', 'The shop could not be kept for your next list', problemsOf(error))
    }
  }

  async function recall(): Promise<KeptShop | null> {
    if (project.content) return shopOf(project.content)
    try {
      const text = await host.readStore('shop')
      return text === null ? null : parseShop(text)
    } catch (error) {
      notices.show('warning', "Your last project's shop could not be read", problemsOf(error))
      return null
    }
  }

  /** A project of a new list, with the shop if the planner keeps it. Null if the question is cancelled. */
  async function offer(fresh: Project): Promise<Project | null> {
    const shop = await recall()
    const offered = shop && offerShop(fresh, shop)
    if (offered?.losesHours) {
      notices.show('warning', `The working hours of ${shop!.name} do not apply`, [
        'The list has no dates, so the plan counts in minutes. Give it a start and its hours under Rules.',
      ])
    }
    if (!shop || !offered?.gains.length) return fresh
    const alone = { value: 'alone', label: 'Use the list alone' } as const
    const cancel = { value: 'cancel', label: 'Cancel' } as const
    let kept: Project
    try {
      kept = offered.accept()
    } catch (error) {
      const answer = await question.ask({
        title: `The shop of ${shop.name} cannot be kept`,
        text: 'The list contradicts it:',
        details: problemsOf(error),
        answers: [alone, cancel],
      })
      return answer === 'alone' ? fresh : null
    }
    const answer = await question.ask({
      title: `Keep the shop of ${shop.name}?`,
      text: 'What the new list states stands. The shop adds:',
      details: offered.gains,
      answers: [{ value: 'keep', label: 'Keep the shop' }, alone, cancel],
    })
    return answer === 'keep' ? kept : answer === 'alone' ? fresh : null
  }

  return { remember, offer }
})
