import { z } from 'zod'
import { messageOf } from '@shared/model/input-error'
import type { Log } from './log'
import type { Stores } from './stores'

const FORMAT = 'loadmax-desktop'
const VERSION = 1

const rememberedSchema = z.object({
  window: z
    .object({ width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() })
    .optional(),
  lastFolder: z.string().optional(),
  /** Paths, the latest first. */
  recentFiles: z.array(z.string()).default([]),
})
const fileSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) })

type Remembered = z.infer<typeof rememberedSchema>

/** What the desktop app remembers of its last visits. Nothing in it is worth stopping the user for. */
export interface Memory {
  recall(): Remembered
  remember(change: Partial<Remembered>): void
}

export async function loadMemory(stores: Stores, log: Log): Promise<Memory> {
  let remembered: Remembered = { recentFiles: [] }
  let fromNewerVersion = false
  try {
    const text = await stores.read('desktop')
    const json: unknown = text === null ? { format: FORMAT, version: VERSION } : JSON.parse(text)
    fromNewerVersion = fileSchema.parse(json).version > VERSION
    if (fromNewerVersion) log.write('desktop.json is from a newer Loadmax; it is neither read nor changed.')
    else remembered = rememberedSchema.parse(json)
  } catch (error) {
    log.write(`desktop.json is damaged and begins anew: ${messageOf(error)}`)
  }

  return {
    recall: () => remembered,
    remember(change) {
      remembered = { ...remembered, ...change }
      if (fromNewerVersion) return
      const text = JSON.stringify({ format: FORMAT, version: VERSION, ...remembered }, null, 2)
      stores.write('desktop', text).catch((error: unknown) => log.write(messageOf(error)))
    },
  }
}
