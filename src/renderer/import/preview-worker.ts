import { Previewer } from '@shared/import/preview/preview'
import { InputError, messageOf } from '@shared/model/input-error'
import { setRegion } from '@shared/model/region'
import type { PreviewReply, PreviewRequest } from './preview-protocol'

let previewer: Previewer

function answer(request: PreviewRequest): PreviewReply {
  try {
    if (request.type === 'preview') return { value: previewer.preview(request.options) }
    setRegion(request.locale)
    previewer = new Previewer(request.files)
    return { value: previewer.open(request.options, request.remembered) }
  } catch (error) {
    return { problems: error instanceof InputError ? error.problems : [messageOf(error)] }
  }
}

addEventListener('message', ({ data }: MessageEvent<PreviewRequest>) => postMessage(answer(data)))
