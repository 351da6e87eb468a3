import type { Component } from 'vue'

export interface MenuItem {
  label: string
  icon?: Component
  /** A shortcut or a few words, shown at the right. */
  hint?: string
  disabled?: boolean
  /** Why it cannot act; with one it is disabled. */
  whyNot?: string | false | null
  /** Draws a line above the item. */
  separated?: boolean
  action: () => unknown
}
