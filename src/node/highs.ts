import type { Highs } from 'highs'

/** HiGHS finds `highs.wasm` beside its own code: the build puts it there, also inside the app's archive. */
export async function loadHighs(): Promise<Highs> {
  const { default: load } = await import('highs')
  return load()
}
