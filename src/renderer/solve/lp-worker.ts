import { messageOf } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import { mipToLp } from '@shared/solvers/mip/lp-file'

export type LpReply = { bytes: Uint8Array } | { error: string }

function reply(instance: Instance): LpReply {
  try {
    return { bytes: new TextEncoder().encode(mipToLp(instance)) }
  } catch (error) {
    return { error: messageOf(error) }
  }
}

addEventListener('message', ({ data }: MessageEvent<Instance>) => postMessage(reply(data)))
