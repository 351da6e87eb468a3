import type { BrowserWindow, IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { CHANNELS, type Answer, type Call, type Events, type Message, type Reply } from '@shared/host/bridge'
import { foldLongLists, unfoldLongLists } from '@shared/host/long-lists'
import { messageOf } from '@shared/model/input-error'
import type { Log } from './log'
import { MESSAGES } from './messages'
import { PAGE_URL } from './sessions'

export type Handlers = { [C in Call]: (message: Message<C>) => Answer<C> | Promise<Answer<C>> }
export type Send = <E extends keyof Events>(channel: E, message: Events[E]) => void

export function sendTo(window: BrowserWindow): Send {
  return (channel, message) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed())
      window.webContents.send(channel, foldLongLists(message))
  }
}

/** Every call passes here: it must come from the window's own page, and have its channel's shape. */
export function handleCalls({ webContents }: BrowserWindow, handlers: Handlers, log: Log): void {
  async function reply<C extends Call>(
    channel: C,
    event: IpcMainInvokeEvent,
    message: unknown,
  ): Promise<Reply<C>> {
    try {
      const frame = event.senderFrame
      if (!frame || frame.parent || !frame.url.startsWith(PAGE_URL)) throw new Error('The sender is unknown.')
      const parsed = MESSAGES[channel].safeParse(unfoldLongLists(message))
      if (!parsed.success) throw new Error(`The request is not valid. ${z.prettifyError(parsed.error)}`)
      return { answer: foldLongLists(await handlers[channel](parsed.data)) }
    } catch (error) {
      log.write(`${channel}: ${messageOf(error)}`)
      return { error: messageOf(error) }
    }
  }
  for (const channel of CHANNELS.calls) {
    webContents.ipc.handle(channel, (event, message) => reply(channel, event, message))
  }
}
