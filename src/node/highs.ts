import type { Highs } from 'highs'

/** HiGHS finds `highs.wasm` beside its own code, where the build puts it too. */
export async function loadHighs(): Promise<Highs> {
  const { default: load } = await import('highs')
  // Left to itself it would read by URL, and Electron 25 looks inside the app's archive only for a path.
  return load({ locateFile: (file, folder = '') => folder + file })
}
