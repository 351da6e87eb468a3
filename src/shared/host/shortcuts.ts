import type { Command } from './host'

/** In the notation of Electron's accelerators. A menu shows the first of a command's shortcuts. */
export const SHORTCUTS: Partial<Record<Command, string[]>> = {
  open: ['CmdOrCtrl+O'],
  save: ['CmdOrCtrl+S'],
  'save-as': ['CmdOrCtrl+Shift+S'],
  'export-workbook': ['CmdOrCtrl+E'],
  'export-pdf': ['CmdOrCtrl+P'],
  undo: ['CmdOrCtrl+Z'],
  redo: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
  solve: ['CmdOrCtrl+Enter'],
  stop: ['CmdOrCtrl+.'],
}

export interface KeyPress {
  key: string
  ctrlKey: boolean
  metaKey: boolean
  shiftKey: boolean
  altKey: boolean
}

export type Zoom = 'in' | 'out' | 'reset'

/** By character, so that the keypad counts, and so does the plus's key without Shift. */
const ZOOM_KEYS: Record<string, Zoom | undefined> = { '+': 'in', '=': 'in', '-': 'out', '0': 'reset' }

export function zoomFor(press: KeyPress): Zoom | undefined {
  return isShortcut(press) ? ZOOM_KEYS[press.key] : undefined
}

export function commandFor(press: KeyPress): Command | undefined {
  if (!isShortcut(press)) return undefined
  const { key, shiftKey } = press
  // A French keyboard needs Shift for the full stop, so Shift counts with letters alone.
  const letter = /^[a-z]$/i.test(key)
  const pressed = `CmdOrCtrl+${letter && shiftKey ? 'Shift+' : ''}${letter ? key.toUpperCase() : key}`
  return (Object.keys(SHORTCUTS) as Command[]).find((command) => SHORTCUTS[command]?.includes(pressed))
}

/** Windows reports AltGr, which types characters, as Ctrl and Alt. */
function isShortcut({ ctrlKey, metaKey, altKey }: KeyPress): boolean {
  return (ctrlKey || metaKey) && !altKey
}
