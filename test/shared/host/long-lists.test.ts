import { expect, it } from 'vitest'
import { foldLongLists, unfoldLongLists } from '@shared/host/long-lists'

it('sends a long plan as text, and gives the whole message back', () => {
  const plan = Array.from({ length: 1500 }, (_, at) => ({ job: `J${at}`, period: null, start: at / 3 }))
  const message = {
    id: 1,
    none: null,
    bytes: new Uint8Array([1]),
    progress: { plan, history: [{ best: Infinity }] },
  }
  const folded = foldLongLists(message)
  expect(folded.progress.plan).toEqual({ $list: expect.any(String) })
  expect(unfoldLongLists(structuredClone(folded))).toEqual(message)
})
