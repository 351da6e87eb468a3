import { z } from 'zod'
import type { Call, Message } from '@shared/host/bridge'
import { runRequestSchema } from '@shared/runs/request-schema'

const name = z.string().max(1000)
const storeKey = z.enum(['recovery', 'mappings', 'preferences', 'shop'])

/** The shape of every message that the window may send. */
export const MESSAGES: { [C in Call]: z.ZodType<Message<C>> } = {
  ready: z.undefined(),
  startRun: z.object({ id: z.int(), request: runRequestSchema }),
  stopRun: z.int(),
  warmUp: z.object({ isTied: z.boolean() }),
  openFiles: z.enum(['jobs-or-project', 'jobs', 'mapping']),
  recentFiles: z.undefined(),
  openRecent: name,
  saveFile: z.object({
    kind: z.enum(['project', 'xlsx', 'csv', 'json', 'lp']),
    suggestedName: name,
    bytes: z.instanceof(Uint8Array),
    handle: name.optional(),
  }),
  savePdf: z.object({ suggestedName: name, html: z.string() }),
  readStore: storeKey,
  writeStore: z.object({ key: storeKey, text: z.string().nullable() }),
  setStatus: z.object({ title: z.string(), unsaved: z.boolean(), progress: z.number().nullable() }),
  answerClose: z.boolean(),
}
