import type { WebContents } from 'electron'
import { zoomFor } from '@shared/host/shortcuts'

/** As the menu's own items zoom. */
const STEP = 0.5
/** From about half the size to three times. */
const LEVELS = { least: -4, most: 6 }

/** The menu's accelerator knows one place for the plus, which needs Shift; this goes by the character typed. */
export function zoomByKeys(contents: WebContents): void {
  contents.on('before-input-event', (event, { type, key, control, meta, shift, alt }) => {
    const zoom = zoomFor({ key, ctrlKey: control, metaKey: meta, shiftKey: shift, altKey: alt })
    if (type !== 'keyDown' || !zoom) return
    event.preventDefault()
    const level = { in: contents.zoomLevel + STEP, out: contents.zoomLevel - STEP, reset: 0 }[zoom]
    contents.zoomLevel = Math.min(LEVELS.most, Math.max(LEVELS.least, level))
  })
}
