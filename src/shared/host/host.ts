import type { Solve } from '../runs/run'

export type OpenKind = 'jobs-or-project' | 'jobs' | 'mapping'
export type SaveKind = 'project' | 'xlsx' | 'csv' | 'json' | 'lp'

/** A file that the user chose. Its `handle` is a token of the host's, never a path. */
export interface FileRef {
  name: string
  /** Null where the host cannot reach the file again, as for a drop or a browser's download. */
  handle: string | null
}

export interface OpenedFile extends FileRef {
  bytes: Uint8Array
}

export interface SaveRequest {
  kind: SaveKind
  suggestedName: string
  bytes: Uint8Array
  /** Write to this file without asking. */
  handle?: string
}

/** What the host keeps between visits, each as one text. */
export type StoreKey = 'recovery' | 'mappings' | 'preferences' | 'shop'

export type Command =
  | 'open'
  | 'open-example'
  | 'open-routed-example'
  | 'save'
  | 'save-as'
  | 'save-template'
  | 'export-workbook'
  | 'export-csv'
  | 'export-json'
  | 'export-pdf'
  | 'undo'
  | 'redo'
  | 'solve'
  | 'stop'
  | 'about'

export interface WindowStatus {
  title: string
  unsaved: boolean
  /** From 0 to 1 while work is under way, which also keeps the computer awake. */
  progress: number | null
}

/**
 * All that the interface may ask of the world; Electron and the browser each provide it.
 * A cancelled dialog gives null, and a failure rejects with a message fit to be shown.
 */
export interface Host {
  kind: 'desktop' | 'browser'
  version: string
  cores: number
  /** The computer's regional format, such as `de-CH`: how it writes dates and numbers, whatever its language. */
  locale: string
  solve: Solve
  /** Gets the workers ready for a run on such a shop. */
  warmUp(shop: { isTied: boolean }): void

  /** Several job lists may be chosen together. Cancelling gives none. */
  openFiles(kind: OpenKind): Promise<OpenedFile[]>
  recentFiles(): Promise<FileRef[]>
  openRecent(handle: string): Promise<OpenedFile>
  /** Atomic: after a failure the old file is whole. */
  saveFile(request: SaveRequest): Promise<FileRef | null>
  /** Prints a self-contained page, with scripts off. */
  savePdf(suggestedName: string, html: string): Promise<FileRef | null>

  readStore(key: StoreKey): Promise<string | null>
  /** Atomic and durable; null removes. */
  writeStore(key: StoreKey, text: string | null): Promise<void>

  setStatus(status: WindowStatus): void
  /** From the native menu and its shortcuts. */
  onCommand(listener: (command: Command) => void): void
  /** From a double click, the command line or the menu of recent files. */
  onFileOpened(listener: (file: OpenedFile) => void): void
  /** The window closes once the listener gives true. */
  onCloseRequest(listener: () => Promise<boolean>): void
}
