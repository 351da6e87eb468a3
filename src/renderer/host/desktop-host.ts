import type { Answer, Bridge, Call, Message } from '@shared/host/bridge'
import type { Host } from '@shared/host/host'
import { usableLocale } from '@shared/host/locale'
import { foldLongLists, unfoldLongLists } from '@shared/host/long-lists'
import { messageOf } from '@shared/model/input-error'
import { pack } from '@shared/runs/parcel'
import type { RunOutcome, RunProgress, Solve } from '@shared/runs/run'
import { version } from '../../../package.json'
import { deliverCommand, onShortcut } from './keyboard'

type Caller = <C extends Call>(channel: C, message: Message<C>) => Promise<Answer<C>>

export function createDesktopHost(bridge: Bridge): Host {
  const call: Caller = async (channel, message) => {
    const reply = await bridge.call(channel, foldLongLists(message))
    if ('error' in reply) throw new Error(reply.error)
    return unfoldLongLists(reply.answer)
  }

  let mayClose = (): Promise<boolean> => Promise.resolve(true)
  bridge.on('closeRequested', async () => call('answerClose', await mayClose()))

  return {
    kind: 'desktop',
    version,
    cores: navigator.hardwareConcurrency,
    locale: usableLocale(bridge.locale),
    solve: solveInMain(bridge, call),
    warmUp: (shop) => void call('warmUp', shop),

    openFiles: (kind) => call('openFiles', kind),
    recentFiles: () => call('recentFiles', undefined),
    openRecent: (handle) => call('openRecent', handle),
    saveFile: (request) => call('saveFile', request),
    savePdf: (suggestedName, html) => call('savePdf', { suggestedName, html }),
    readStore: (key) => call('readStore', key),
    writeStore: (key, text) => call('writeStore', { key, text }),

    setStatus: (status) => void call('setStatus', status),
    onCommand(listener) {
      onShortcut(listener)
      bridge.on('command', (command) => deliverCommand(command, listener))
    },
    onFileOpened(listener) {
      bridge.on('fileOpened', listener)
      void call('ready', undefined)
    },
    onCloseRequest(listener) {
      mayClose = listener
    },
  }
}

function solveInMain(bridge: Bridge, call: Caller): Solve {
  const watchers = new Map<number, ((progress: RunProgress) => void) | undefined>()
  bridge.on('runProgress', ({ id, progress }) => watchers.get(id)?.(unfoldLongLists(progress)))

  let lastId = 0
  return (request, onProgress) => {
    const id = ++lastId
    watchers.set(id, onProgress)
    return {
      outcome: call('startRun', { id, request: { ...request, instance: pack(request.instance) } })
        .catch(refusal)
        .finally(() => watchers.delete(id)),
      stop: () => void call('stopRun', id),
    }
  }
}

function refusal(error: unknown): RunOutcome {
  return {
    ending: 'refused',
    reason: 'done',
    wasImproving: false,
    result: null,
    error: messageOf(error),
    notices: [],
    atchCost: null,
    history: [],
    generations: 0,
    moves: 0,
  }
}
