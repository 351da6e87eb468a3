import type { Packed } from '../runs/parcel'
import type { RunOutcome, RunProgress, RunRequest } from '../runs/run'
import type { Command, FileRef, OpenedFile, OpenKind, SaveRequest, StoreKey, WindowStatus } from './host'

/** What the desktop window may ask of the main process. */
export interface Calls {
  /** The page has its listeners in place. */
  ready(): void
  startRun(message: { id: number; request: Packed<RunRequest> }): RunOutcome
  stopRun(id: number): void
  warmUp(shop: { isTied: boolean }): void
  openFiles(kind: OpenKind): OpenedFile[]
  recentFiles(): FileRef[]
  openRecent(handle: string): OpenedFile
  saveFile(request: SaveRequest): FileRef | null
  savePdf(message: { suggestedName: string; html: string }): FileRef | null
  readStore(key: StoreKey): string | null
  writeStore(message: { key: StoreKey; text: string | null }): void
  setStatus(status: WindowStatus): void
  /** The answer to `closeRequested`. */
  answerClose(close: boolean): void
}

/** What the main process tells the window. */
export interface Events {
  runProgress: { id: number; progress: RunProgress }
  command: Command
  fileOpened: OpenedFile
  closeRequested: null
}

export const CHANNELS = {
  calls: [
    'ready',
    'startRun',
    'stopRun',
    'warmUp',
    'openFiles',
    'recentFiles',
    'openRecent',
    'saveFile',
    'savePdf',
    'readStore',
    'writeStore',
    'setStatus',
    'answerClose',
  ],
  events: ['runProgress', 'command', 'fileOpened', 'closeRequested'],
} as const satisfies { calls: (keyof Calls)[]; events: (keyof Events)[] }

export type Call = (typeof CHANNELS.calls)[number]
export type Message<C extends Call> = Parameters<Calls[C]>[0]
export type Answer<C extends Call> = ReturnType<Calls[C]>

/** A failure travels as data, because Electron rewords the message of a thrown error. */
export type Reply<C extends Call> = { answer: Answer<C> } | { error: string }

/** How the preload script learns the regional format, which the page needs before it first draws. */
export const LOCALE_ARGUMENT = '--regional-format='

/** All that the preload script exposes, as `window.loadmax`. */
export interface Bridge {
  /** The system's name for its regional format. */
  locale: string
  call<C extends Call>(channel: C, message: Message<C>): Promise<Reply<C>>
  on<E extends keyof Events>(channel: E, listener: (message: Events[E]) => void): void
}
