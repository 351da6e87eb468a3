import type { Command } from '@shared/host/host'
import { commandFor } from '@shared/host/shortcuts'

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=button])'

function focusedTextField(): HTMLElement | null {
  const field = document.activeElement
  return field instanceof HTMLElement && field.matches(TEXT_FIELD) ? field : null
}

/** Hands a command on, unless it is meant for the text being typed. */
export function deliverCommand(command: Command, listener: (command: Command) => void): void {
  const field = focusedTextField()
  if (field && (command === 'undo' || command === 'redo')) {
    document.execCommand(command)
    return
  }
  // A field takes its value when it is left, and Save or Solve must see what was typed.
  field?.blur()
  field?.focus()
  listener(command)
}

/** Both hosts read shortcuts in the page; the native menu only shows them. */
export function onShortcut(listener: (command: Command) => void): void {
  window.addEventListener('keydown', (event) => {
    const command = event.defaultPrevented ? undefined : commandFor(event)
    if (!command) return
    event.preventDefault()
    deliverCommand(command, listener)
  })
}
